package org.relopt.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.solving.StandingDesign;
import picocli.CommandLine.Option;

/** The design that a command looks at. */
final class DesignOption {
    @Option(
            names = "--design",
            paramLabel = "FILE",
            order = 10,
            description = "The design: rows in JSON or YAML, a table, or a saved result.")
    private @Nullable Path file;

    <G> G read(Session session, OpenInstance<G> open) {
        return file == null ? StandingDesign.of(open) : open.readDesign(file, session.terminal());
    }

    /** Every file that the command reads. */
    List<Path> inputs(OpenInstance<?> open) {
        List<Path> inputs = new ArrayList<>(open.instance().files());
        Optional.ofNullable(file).ifPresent(inputs::add);
        return inputs;
    }
}
