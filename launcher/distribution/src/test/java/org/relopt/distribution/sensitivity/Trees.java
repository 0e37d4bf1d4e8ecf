package org.relopt.distribution.sensitivity;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.relopt.distribution.explaining.Invocation;
import org.relopt.internal.input.Records;

/** Reads results as JSON trees. */
final class Trees {
    private Trees() {}

    /** Whatever the exit code. */
    static Map<?, ?> json(Object... arguments) {
        Invocation run = Invocation.of(
                Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray());
        if (run.out().isEmpty()) {
            throw new AssertionError(run.err());
        }
        return (Map<?, ?>) Records.parseTree(run.out());
    }

    static Object at(Object tree, String... path) {
        for (String step : path) {
            tree = Objects.requireNonNull(((Map<?, ?>) tree).get(step), step);
        }
        return tree;
    }

    static double number(Object tree, String... path) {
        return ((Number) at(tree, path)).doubleValue();
    }

    static List<Map<?, ?>> cases(Object result) {
        return ((List<?>) at(result, "cases"))
                .stream().<Map<?, ?>>map(each -> (Map<?, ?>) each).toList();
    }

    static Map<?, ?> caseOf(Object result, String field, double factor) {
        return cases(result).stream()
                .filter(each -> field.equals(each.get("field")) && number(each, "factor") == factor)
                .findFirst()
                .orElseThrow();
    }
}
