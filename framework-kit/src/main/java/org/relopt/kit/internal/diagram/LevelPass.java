package org.relopt.kit.internal.diagram;

/** A pass that holds only two levels at a time, so that each thread needs little memory for a large diagram. */
public final class LevelPass implements DiagramPass {
    private final DecisionDiagram diagram;
    private final double[][] buffers;

    public LevelPass(DecisionDiagram diagram) {
        this.diagram = diagram;
        this.buffers = new double[2][diagram.greatestWidth()];
    }

    @Override
    public double probability(int terminal, double[] odds) {
        for (double[] buffer : buffers) {
            buffer[terminal] = 1;
            buffer[1 - terminal] = 0;
        }
        for (int level = diagram.depth() - 1; level >= 0; level--) {
            diagram.level(level).pull(odds, buffers[(level + 1) & 1], buffers[level & 1]);
        }
        return buffers[0][diagram.root()];
    }
}
