package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** A real jar, compiled from source against the distribution's libraries. */
final class Jar {
    private static final Pattern TYPE = Pattern.compile("public (?:final )?(?:class|record) (\\w+)");

    private final Map<String, byte[]> entries = new TreeMap<>();

    static Jar compile(Path scratch, String... sources) throws IOException {
        return compileAgainst(System.getProperty("java.class.path"), scratch, sources);
    }

    static Jar compileAgainst(String classPath, Path scratch, String... sources) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "build");
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", folder.toString()));
        arguments.addAll(List.of("-cp", classPath));
        for (String source : sources) {
            arguments.add(Files.writeString(folder.resolve(typeOf(source) + ".java"), source)
                    .toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(exit).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        Jar jar = new Jar();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                jar.entries.put(folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
        return jar;
    }

    /** The simple name of the public type in a source file. */
    static String typeOf(String source) {
        Matcher type = TYPE.matcher(source);
        assertThat(type.find()).as("a public type in %s", source).isTrue();
        return type.group(1);
    }

    Jar with(String name, String text) {
        entries.put(name, text.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    Jar providing(Class<?> service, String implementation) {
        return with("META-INF/services/" + service.getName(), implementation);
    }

    Jar without(String name) {
        assertThat(entries.remove(name)).isNotNull();
        return this;
    }

    Jar keeping(Predicate<String> wanted) {
        entries.keySet().removeIf(wanted.negate());
        return this;
    }

    Jar bundling(Path other) throws IOException {
        try (ZipFile zip = new ZipFile(other.toFile())) {
            for (ZipEntry entry : zip.stream()
                    .filter(each -> each.getName().endsWith(".class"))
                    .toList()) {
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return this;
    }

    Path write(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return file;
    }
}
