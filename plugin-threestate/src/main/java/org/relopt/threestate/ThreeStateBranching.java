package org.relopt.threestate;

import static org.relopt.threestate.ThreeStateProblem.COST;
import static org.relopt.threestate.ThreeStateProblem.RELIABILITY;
import static org.relopt.threestate.ThreeStateProblem.UNRELIABILITY;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Branching;

/** Decides one gene after another. It leaves no design out and bounds every metric at both ends, so any goal fits. */
final class ThreeStateBranching implements Branching<int[]> {
    /** Widens a range of probabilities before it is turned into hazards, which magnifies rounding. */
    private static final double SLACK = 1e-12;

    /** The rounding of a sum of hazards, which the exponential magnifies. */
    private static final double HAZARD_ROUNDING = 2e-15;

    /** Past this hazard a reliability may round to zero. */
    private static final double UNDERFLOW = 700;

    private final List<Stage> stages;
    private @Nullable TradeOffs tradeOffs;

    ThreeStateBranching(List<Stage> stages) {
        this.stages = stages;
    }

    @Override
    public synchronized Cursor<int[]> newCursor() {
        if (tradeOffs == null) {
            tradeOffs = new TradeOffs(stages);
        }
        return new GeneCursor(stages, tradeOffs);
    }

    private static final class GeneCursor implements Cursor<int[]> {
        private final List<Stage> stages;
        private final TradeOffs tradeOffs;
        private final StageBounds bounds = new StageBounds();
        private final int[] genes;

        /** For each stage up to the current one, the sum of those before it. */
        private final Box[] before;

        private final Box started = new Box();
        private final Box interest = new Box();
        private final Box result = new Box();
        private int decided;
        private int stage;

        GeneCursor(List<Stage> stages, TradeOffs tradeOffs) {
            this.stages = stages;
            this.tradeOffs = tradeOffs;
            genes = new int[stages.get(stages.size() - 1).end()];
            before = new Box[stages.size() + 1];
            Arrays.setAll(before, index -> new Box());
        }

        @Override
        public boolean isComplete() {
            return decided == genes.length;
        }

        @Override
        public void write(int[] genome) {
            System.arraycopy(genes, 0, genome, 0, genes.length);
        }

        private boolean isBetweenStages() {
            return isComplete() || decided == stages.get(stage).offset;
        }

        @Override
        public int children() {
            return isBetweenStages() ? stages.get(stage).maxUnits : 2;
        }

        @Override
        public void enter(int child) {
            genes[decided] = isBetweenStages() ? child + 1 : child;
            decided++;
            if (decided == stages.get(stage).end()) {
                boundThroughStage(before[stage + 1]);
                stage++;
            }
        }

        @Override
        public void leave() {
            if (isBetweenStages()) {
                stage--;
            }
            decided--;
        }

        private void boundThroughStage(Box box) {
            bounds.bound(stages.get(stage), genes, decided, box);
            box.sum(box, before[stage]);
        }

        @Override
        public boolean narrow(double[] low, double[] high) {
            readInterest(low, high);
            if (isBetweenStages()) {
                tradeOffs.bound(before[stage], stage, interest, result);
            } else {
                boundThroughStage(started);
                tradeOffs.bound(started, stage + 1, interest, result);
            }
            double least = result.leastHazard * (1 - HAZARD_ROUNDING);
            double most = result.mostHazard * (1 + HAZARD_ROUNDING);
            low[COST] = Math.max(low[COST], result.leastCost);
            high[COST] = Math.min(high[COST], result.mostCost);
            low[RELIABILITY] = Math.max(low[RELIABILITY], most > UNDERFLOW ? 0 : Math.exp(-most));
            high[RELIABILITY] = Math.min(high[RELIABILITY], Math.exp(-least));
            low[UNRELIABILITY] = Math.max(low[UNRELIABILITY], -Math.expm1(-least));
            high[UNRELIABILITY] = Math.min(high[UNRELIABILITY], -Math.expm1(-most));
            return true;
        }

        private void readInterest(double[] low, double[] high) {
            interest.leastCost = low[COST];
            interest.mostCost = high[COST];
            interest.leastHazard = Math.min(
                    UNDERFLOW, hazard(high[RELIABILITY] * (1 + SLACK), low[UNRELIABILITY] * (1 - SLACK), true));
            double most = hazard(low[RELIABILITY] * (1 - SLACK), high[UNRELIABILITY] * (1 + SLACK), false);
            interest.mostHazard = most > UNDERFLOW ? Double.POSITIVE_INFINITY : most;
        }

        /** The greater or the lesser of the hazards at a reliability and at an unreliability. */
        private static double hazard(double reliability, double unreliability, boolean greater) {
            double one = -Math.log(Math.max(0, Math.min(1, reliability)));
            double other = -Math.log1p(-Math.max(0, Math.min(1, unreliability)));
            return greater ? Math.max(one, other) : Math.min(one, other);
        }
    }
}
