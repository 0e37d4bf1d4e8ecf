package org.relopt.distribution.explaining;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.relopt.internal.cli.CommandLineApp;
import org.relopt.internal.cli.Terminal;
import org.relopt.internal.input.Records;

/** A command that has run in this process, with the plugins of the class path. */
public record Invocation(int code, String out, String err) {
    public static Path example(String name) {
        return Path.of("../../examples", name + ".yaml");
    }

    public static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = new CommandLineApp(new Terminal(new PrintWriter(out), new PrintWriter(err), false), List.of())
                .run(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Invocation(code, out.toString(), err.toString());
    }

    public Invocation succeeded() {
        assertThat(code).as(err).isZero();
        return this;
    }

    public Map<?, ?> json() {
        return (Map<?, ?>) Records.parseTree(succeeded().out);
    }
}
