package org.relopt.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.relopt.internal.solving.OpenInstance;
import picocli.CommandLine.Option;

/** The design that a command looks at. */
final class DesignOption {
    @Option(
            names = "--design",
            required = true,
            paramLabel = "FILE",
            order = 10,
            description = "The design: rows in JSON or YAML, a table, or a saved result.")
    private Path file;

    <G> G read(Session session, OpenInstance<G> open) {
        return open.readDesign(file, session.terminal());
    }

    /** Every file that the command reads. */
    List<Path> inputs(OpenInstance<?> open) {
        List<Path> inputs = new ArrayList<>(open.instance().files());
        inputs.add(file);
        return inputs;
    }
}
