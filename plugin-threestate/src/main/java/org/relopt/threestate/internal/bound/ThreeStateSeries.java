package org.relopt.threestate.internal.bound;

import java.util.List;
import org.relopt.kit.internal.branching.RangedSeries;
import org.relopt.threestate.internal.evaluate.Rates;
import org.relopt.threestate.internal.evaluate.Stage;
import org.relopt.threestate.internal.evaluate.Survival;

/** The subsystems as stages. An option's choice is the stage's genes. */
public final class ThreeStateSeries implements RangedSeries {
    private final List<Stage> stages;

    public ThreeStateSeries(List<Stage> stages) {
        this.stages = stages;
    }

    @Override
    public int stages() {
        return stages.size();
    }

    @Override
    public void list(int stage, Menu menu) {
        new OptionSearch(stages.get(stage), menu).run();
    }

    @Override
    public int from(int stage) {
        return stage == 0 ? 0 : stages.get(stage - 1).end();
    }

    @Override
    public Bounds newBounds() {
        return new RangeBounds();
    }

    private final class RangeBounds implements Bounds {
        private final Survival survival = new Survival();
        private final Rates highest = new Rates();
        private final Rates lowest = new Rates();

        @Override
        public double use(int stage, int resource, int[] low, int[] high, boolean least) {
            return stages.get(stage).cost(least ? low : high);
        }

        @Override
        public void probabilities(int index, int[] low, int[] high, boolean best, double[] success, double[] failure) {
            Stage stage = stages.get(index);
            stage.rates(low, highest);
            stage.rates(high, lowest);
            if (best) {
                survival.solveExtreme(stage, high[stage.offset], lowest, highest.degrade);
            } else {
                survival.solveExtreme(stage, low[stage.offset], highest, lowest.degrade);
            }
            success[0] = survival.reliability;
            failure[0] = survival.unreliability;
        }
    }
}
