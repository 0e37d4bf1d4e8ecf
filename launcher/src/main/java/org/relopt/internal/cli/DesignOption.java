package org.relopt.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.operations.GivenDesign;
import org.relopt.internal.solving.OpenInstance;
import picocli.CommandLine.Option;

/** The design that a command looks at. */
final class DesignOption {
    static final String FORMS = "rows in JSON or YAML, a table, or a saved result (default: the system as it stands).";

    @Option(names = "--design", paramLabel = "FILE", order = 10, description = "The design: " + FORMS)
    private @Nullable Path file;

    GivenDesign given() {
        return file == null ? GivenDesign.STANDING : GivenDesign.in(file);
    }

    /** Every file that the command reads. */
    List<Path> inputs(OpenInstance<?> open) {
        return Stream.concat(open.instance().files().stream(), Stream.ofNullable(file))
                .toList();
    }
}
