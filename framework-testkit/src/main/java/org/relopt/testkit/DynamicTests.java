package org.relopt.testkit;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.relopt.internal.check.Check;

/** Checks as JUnit tests. */
final class DynamicTests {
    private DynamicTests() {}

    static Stream<DynamicTest> of(List<Check> checks) {
        return checks.stream().map(check -> DynamicTest.dynamicTest(check.name(), check.body()::run));
    }
}
