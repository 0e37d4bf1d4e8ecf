package org.relopt.distribution.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.relopt.api.Optimizer;
import org.relopt.internal.cli.CommandLineApp;
import org.relopt.internal.cli.Terminal;
import org.relopt.internal.input.Records;

/** A researcher's folder, and the commands run on it. */
record Desk(Path folder) {
    static final Path EXAMPLES = Path.of("../../examples").toAbsolutePath().normalize();

    /** What a command left. */
    record Answer(int code, String out, String err) {
        /** The value at a path of keys and indices in the JSON that it printed. */
        Object at(Object... path) {
            Object node = Records.parseTree(out);
            for (Object step : path) {
                node = step instanceof Integer index ? ((List<?>) node).get(index) : ((Map<?, ?>) node).get(step);
            }
            return node;
        }

        /** One field of each entry of a list. */
        List<Object> each(String field, Object... path) {
            return ((List<?>) at(path))
                    .stream()
                            .<Object>map(entry -> ((Map<?, ?>) entry).get(field))
                            .toList();
        }

        List<Map<Object, Object>> runsWithoutTimes() {
            return ((List<?>) at("runs"))
                    .stream()
                            .map(run -> {
                                Map<Object, Object> timeless = new LinkedHashMap<>((Map<?, ?>) run);
                                timeless.remove("seconds");
                                return timeless;
                            })
                            .toList();
        }
    }

    String write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text).toString();
    }

    String copy(String example, String name) throws IOException {
        return write(name, Files.readString(EXAMPLES.resolve(example)));
    }

    String path(String name) {
        return folder.resolve(name).toString();
    }

    /** Builds the jar of {@link Sampler}. Another note gives another jar. */
    void installSampler(String note) throws IOException {
        install("sampler.jar", Optimizer.class, Sampler.class, note);
    }

    void install(String file, Class<?> service, Class<?> plugin, String note) throws IOException {
        Path jarFile = Files.createDirectories(folder.resolve("plugins")).resolve(file);
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(jarFile))) {
            jar.setComment(note);
            jar.putNextEntry(new JarEntry("META-INF/services/" + service.getName()));
            jar.write(plugin.getName().getBytes(UTF_8));
            for (Class<?> type : plugin.getNestMembers()) {
                String name = type.getName().replace('.', '/') + ".class";
                jar.putNextEntry(new JarEntry(name));
                try (InputStream code = type.getClassLoader().getResourceAsStream(name)) {
                    code.transferTo(jar);
                }
            }
        }
    }

    Answer run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false);
        int code = new CommandLineApp(
                        terminal,
                        List.of(folder.resolve("plugins")).stream()
                                .filter(Files::exists)
                                .toList())
                .run(arguments);
        return new Answer(code, out.toString(), err.toString());
    }

    /** How many whole records a study folder holds. */
    long records(String output) throws IOException {
        Path log = folder.resolve(output).resolve("runs.log");
        return Files.exists(log)
                ? Math.max(
                        0,
                        new String(Files.readAllBytes(log), UTF_8)
                                        .chars()
                                        .filter(c -> c == '\n')
                                        .count()
                                - 1)
                : 0;
    }
}
