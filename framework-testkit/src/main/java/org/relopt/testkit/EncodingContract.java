package org.relopt.testkit;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.relopt.api.Encoding;
import org.relopt.internal.check.EncodingChecks;

/**
 * Tests encodings on their own: copies, valid offspring, seeds, moves and enumeration. {@link ModelContract} already
 * does so for the encodings of a model.
 */
public abstract class EncodingContract {
    /** For subclasses. */
    protected EncodingContract() {}

    /** The encodings to test. Include the odd ones, such as one with a single position. */
    protected abstract List<Encoding<?>> encodings();

    /** A test for each clause of the contract. */
    @TestFactory
    public Stream<DynamicTest> keepsTheContract() {
        return DynamicTests.of(EncodingChecks.of(this::encodings));
    }
}
