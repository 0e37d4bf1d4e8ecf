package org.relopt.threestate;

import java.util.List;
import org.relopt.api.Series;

/** The subsystems as stages. An option's choice is the stage's genes. */
final class ThreeStateSeries implements Series<int[]> {
    private final List<Stage> stages;

    ThreeStateSeries(List<Stage> stages) {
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
    public void write(int stage, int[] choice, int[] genome) {
        System.arraycopy(choice, 0, genome, stages.get(stage).offset, choice.length);
    }
}
