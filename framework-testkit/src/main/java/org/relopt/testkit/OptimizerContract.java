package org.relopt.testkit;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.relopt.Relopt;
import org.relopt.api.Optimizer;
import org.relopt.internal.check.OptimizerChecks;

/**
 * Tests an optimizer's designs, budgets, cancellation, seeds, bounds and proofs, with its default parameters.
 *
 * <pre>{@code
 * class ClimberTest extends OptimizerContract {
 *     protected Optimizer<?> optimizer() { return new Climber(); }
 * }
 * }</pre>
 *
 * <p>It runs on small built-in problems (an integer vector, a permutation and an encoding that it cannot know) and on
 * every model on the class path, as far as it fits them. If it needs a capability, put a model that has it there.
 */
public abstract class OptimizerContract {
    /** For subclasses. */
    protected OptimizerContract() {}

    /** The optimizer to test. */
    protected abstract Optimizer<?> optimizer();

    /** A test for each clause of the contract. */
    @TestFactory
    public Stream<DynamicTest> keepsTheContract() {
        Optimizer<?> optimizer = optimizer();
        try (Relopt relopt = Relopt.builder().plugin(optimizer).build()) {
            return DynamicTests.of(OptimizerChecks.of(optimizer, relopt.models(), relopt.optimizers()));
        }
    }
}
