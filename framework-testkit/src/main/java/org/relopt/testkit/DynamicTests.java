package org.relopt.testkit;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.relopt.internal.check.Check;

/** Checks as JUnit tests. One that has nothing to check shows as skipped. */
final class DynamicTests {
    private DynamicTests() {}

    static Stream<DynamicTest> of(List<Check> checks) {
        return checks.stream()
                .map(check -> DynamicTest.dynamicTest(check.name(), () -> {
                    Check.Outcome outcome = check.run();
                    Assumptions.assumeFalse(outcome.skipped(), outcome.note().orElse(""));
                    outcome.note()
                            .ifPresent(note -> System.getLogger("org.relopt.testkit")
                                    .log(System.Logger.Level.INFO, check.name() + ": " + note));
                }));
    }
}
