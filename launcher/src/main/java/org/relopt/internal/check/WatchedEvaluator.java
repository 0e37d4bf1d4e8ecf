package org.relopt.internal.check;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.function.Consumer;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Move;
import org.relopt.api.Problem;

/** An evaluator that tells of each evaluation, and of each that breaks the rules. */
final class WatchedEvaluator<G> implements Evaluator<G> {
    private final Evaluator<G> evaluator;
    private final Encoding<G> encoding;
    private final Runnable onEvaluation;
    private final Consumer<String> onMisuse;
    private final G current;
    private final G moved;

    private WatchedEvaluator(
            Evaluator<G> evaluator, Encoding<G> encoding, Runnable onEvaluation, Consumer<String> onMisuse) {
        this.evaluator = evaluator;
        this.encoding = encoding;
        this.onEvaluation = onEvaluation;
        this.onMisuse = onMisuse;
        this.current = encoding.create();
        this.moved = encoding.create();
    }

    /** The same problem with watched evaluators. A proxy passes on every capability, whichever the API has. */
    @SuppressWarnings("unchecked") // The proxy returns what the problem returns, so the genome's type is the same.
    static <G> Problem<G, ?> around(Problem<G, ?> problem, Runnable onEvaluation, Consumer<String> onMisuse) {
        return (Problem<G, ?>) Proxy.newProxyInstance(
                Problem.class.getClassLoader(), new Class<?>[] {Problem.class}, (proxy, method, arguments) -> {
                    try {
                        Object answer = method.invoke(problem, arguments);
                        return method.getReturnType() == Evaluator.class
                                ? new WatchedEvaluator<>(
                                        (Evaluator<G>) answer, problem.encoding(), onEvaluation, onMisuse)
                                : answer;
                    } catch (InvocationTargetException thrown) {
                        throw thrown.getTargetException();
                    }
                });
    }

    @Override
    public void evaluate(G genome, double[] values) {
        encoding.copy(genome, current);
        watch(genome, values);
    }

    @Override
    public void evaluateMove(G genome, Move<G> move, double[] values) {
        encoding.copy(genome, moved);
        if (!EncodingChecks.differOnlyAt(move, encoding, current, genome)) {
            onMisuse.accept("it evaluated " + Specimen.show(genome) + " as one move from " + Specimen.show(current)
                    + "; keep or undo each move, and evaluate in full after a jump");
        }
        watch(genome, values);
    }

    @Override
    public void keepMove() {
        encoding.copy(moved, current);
    }

    private void watch(G genome, double[] values) {
        if (!encoding.isValid(genome)) {
            onMisuse.accept("it evaluated the invalid genome " + Specimen.show(genome));
        }
        onEvaluation.run();
        evaluator.evaluate(genome, values);
    }
}
