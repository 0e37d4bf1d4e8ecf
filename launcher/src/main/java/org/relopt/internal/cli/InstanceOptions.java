package org.relopt.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.Overrides;
import org.relopt.internal.operations.Load;
import org.relopt.internal.solving.OpenInstance;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** An instance file, and the options that change its goal or its fields. */
final class InstanceOptions {
    @Parameters(index = "0", paramLabel = "FILE", description = "The instance, in YAML or JSON.")
    private Path file;

    @Option(
            names = "--minimize",
            paramLabel = "OBJECTIVE",
            order = 20,
            description = "Replace the goal's objective: a metric, or a sum as in 'cost + 900*downtime'.")
    private @Nullable String minimize;

    @Option(names = "--maximize", paramLabel = "OBJECTIVE", order = 21, description = "Replace the goal's objective.")
    private @Nullable String maximize;

    @Option(
            names = "--limit",
            paramLabel = "LIMIT",
            order = 22,
            description = "Set one bound of the goal, as in 'cost<=15'. Repeatable.")
    private List<String> limits = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "FIELD=VALUE",
            order = 23,
            description = "Set a top-level field of the instance. Repeatable.")
    private Map<String, String> fields = new LinkedHashMap<>();

    OpenInstance<?> open(Load load) {
        if (minimize != null && maximize != null) {
            throw new BadInputException("--minimize " + minimize + " and --maximize " + maximize
                    + " are both given; a goal has one objective, and `relopt front` trades two");
        }
        Overrides overrides =
                new Overrides(Optional.ofNullable(minimize), Optional.ofNullable(maximize), limits, fields);
        return load.file(file, overrides);
    }
}
