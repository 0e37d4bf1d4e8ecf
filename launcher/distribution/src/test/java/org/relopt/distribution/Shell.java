package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.relopt.internal.input.Records;

/** Runs commands as a user would, in one folder and with some variables set. */
record Shell(Path folder, Map<String, String> environment) {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    static final Path HOME = Path.of("target/relopt").toAbsolutePath();

    Shell(Path folder) {
        this(folder, Map.of());
    }

    /** A command that has ended. */
    record Done(int exit, String out, String err) {
        Done ok() {
            return exited(0);
        }

        Done exited(int code) {
            assertThat(exit).as("%s%n%s", out, err).isEqualTo(code);
            return this;
        }

        Map<?, ?> json() {
            return (Map<?, ?>) Records.parseTree(out);
        }

        double metric(String name) {
            return ((Number) ((Map<?, ?>) json().get("metrics")).get(name)).doubleValue();
        }
    }

    /** A command that may still be running. */
    record Started(Process process, Path out, Path err) {
        Done await() {
            try {
                assertThat(process.waitFor(10, TimeUnit.MINUTES))
                        .as("the command ends")
                        .isTrue();
                return new Done(process.exitValue(), Files.readString(out), Files.readString(err));
            } catch (IOException | InterruptedException failure) {
                throw new AssertionError(failure);
            } finally {
                process.destroyForcibly();
                out.toFile().deleteOnExit();
                err.toFile().deleteOnExit();
            }
        }
    }

    Done relopt(Object... arguments) {
        return startRelopt(arguments).await();
    }

    Started startRelopt(Object... arguments) {
        return start(Stream.concat(Stream.of(HOME.resolve("bin/relopt")), Stream.of(arguments))
                .toList());
    }

    Done run(Object... command) {
        return start(List.of(command)).await();
    }

    private Started start(List<Object> command) {
        try {
            Path out = Files.createTempFile("relopt", ".out");
            Path err = Files.createTempFile("relopt", ".err");
            ProcessBuilder builder = new ProcessBuilder(
                            command.stream().map(Object::toString).toList())
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().remove("RELOPT_PLUGINS");
            builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
            builder.environment().putAll(environment);
            return new Started(builder.start(), out, err);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
