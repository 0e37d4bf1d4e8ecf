package org.relopt.lccs.internal.evaluate;

import java.util.List;
import org.relopt.api.Evaluator;
import org.relopt.api.Move;

/** Several metrics at once, each by the evaluator of its own. */
public final class JointEvaluator implements Evaluator<int[]> {
    private final List<Evaluator<int[]>> parts;

    private JointEvaluator(List<Evaluator<int[]>> parts) {
        this.parts = parts;
    }

    public static Evaluator<int[]> of(List<Evaluator<int[]>> parts) {
        return parts.size() == 1 ? parts.get(0) : new JointEvaluator(parts);
    }

    @Override
    public void evaluate(int[] genome, double[] values) {
        for (int part = 0; part < parts.size(); part++) {
            parts.get(part).evaluate(genome, values);
        }
    }

    @Override
    public void evaluateMove(int[] genome, Move<int[]> move, double[] values) {
        for (int part = 0; part < parts.size(); part++) {
            parts.get(part).evaluateMove(genome, move, values);
        }
    }

    @Override
    public void keepMove() {
        for (int part = 0; part < parts.size(); part++) {
            parts.get(part).keepMove();
        }
    }
}
