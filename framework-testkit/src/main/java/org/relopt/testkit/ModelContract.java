package org.relopt.testkit;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.relopt.api.Model;
import org.relopt.internal.check.ModelChecks;

/**
 * Tests a model's encoding, evaluator, design rows and capabilities.
 *
 * <pre>{@code
 * class PumpModelTest extends ModelContract<Station> {
 *     protected Model<Station, ?> model() { return new PumpModel(); }
 * }
 * }</pre>
 *
 * @param <I> the model's instance record
 */
public abstract class ModelContract<I extends Record> {
    /** For subclasses. */
    protected ModelContract() {}

    /** The model to test. */
    protected abstract Model<I, ?> model();

    /**
     * Instances to test on besides the model's example and the small ones from its generator. Declarations are compared
     * with enumeration on those of up to 50,000 designs, and with the designs of a local search on larger ones.
     */
    protected List<Model.Generated<I>> instances() {
        return List.of();
    }

    /** A test for each clause of the contract. */
    @TestFactory
    public Stream<DynamicTest> keepsTheContract() {
        return DynamicTests.of(ModelChecks.of(model(), instances()));
    }
}
