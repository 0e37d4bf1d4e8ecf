package org.relopt.lccs.internal.bound;

import java.util.Optional;
import java.util.function.Supplier;
import org.relopt.api.Chain;
import org.relopt.lccs.internal.line.Line;
import org.relopt.lccs.internal.line.LineMetrics;
import org.relopt.lccs.internal.markov.FlowChain;

/** The line as a chain: a position is a node, and an item is an element or the stand-in for an empty node. */
public record LineChain(Line line) implements Chain<int[]> {
    @Override
    public int positions() {
        return line.nodes();
    }

    @Override
    public int items() {
        return line.nodes();
    }

    @Override
    public int kind(int item) {
        return line.kindOfItem()[item];
    }

    @Override
    public Optional<Transitions> transitions(String metric) {
        return switch (metric) {
            case LineMetrics.EXPECTED_EXPENSE -> of(line::expenseChain);
            case LineMetrics.UNRELIABILITY -> of(line::gapChain);
            case LineMetrics.OVER_LIMIT -> of(line::limitChain);
            default -> Optional.empty();
        };
    }

    /** Nothing is built until a step is asked for. */
    private Optional<Transitions> of(Supplier<FlowChain> flow) {
        return Optional.of((node, item, state, next) -> flow.get().step(node, line.reaches()[kind(item)], state, next));
    }

    @Override
    public void write(int[] positions, int[] genome) {
        for (int item = 0; item < positions.length; item++) {
            genome[positions[item]] = item;
        }
    }
}
