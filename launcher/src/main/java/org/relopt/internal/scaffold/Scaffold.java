package org.relopt.internal.scaffold;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.relopt.error.BadInputException;
import org.relopt.internal.plugins.PluginKind;

/** A Maven project for a new plugin. The templates are a working plugin named "starter", which is renamed. */
public final class Scaffold {
    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
    private static final Pattern PLACEHOLDER = Pattern.compile("com\\.example\\.starter|Starter|starter|@[A-Z]+@");

    private final PluginKind kind;
    private final Map<String, String> names = new LinkedHashMap<>();
    private final String packageName;
    private final String prefix;

    /**
     * Names the project.
     *
     * @param home the distribution whose {@code sdk} folder the project takes the API from
     */
    public Scaffold(PluginKind kind, String id, Optional<Path> home) {
        if (!ID.matcher(id).matches()) {
            throw new BadInputException("--id " + id + ": an id starts with a letter and has only lower-case letters,"
                    + " digits and single hyphens, as in hill-climber");
        }
        this.kind = kind;
        String joined = id.replace("-", "");
        this.packageName = "com.example." + (SourceVersion.isKeyword(joined) ? joined + kind : joined);
        this.prefix = Arrays.stream(id.split("-"))
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining());
        String version = Scaffold.class.getPackage().getImplementationVersion();
        // Maven reads each %XX of a file's URL as one character, so letters beyond ASCII must stay as they are.
        String sdk = home.map(folder ->
                        folder.resolve("sdk").toFile().toURI().toString().replace("&", "%26"))
                .orElse("file://${env.RELOPT_HOME}/sdk");
        names.putAll(Map.of("com.example.starter", packageName, "Starter", prefix, "starter", id));
        names.putAll(Map.of("@SDK@", sdk, "@VERSION@", version == null ? "1.1.0" : version));
    }

    /** Writes the project into a folder that is new or empty, and returns its files. */
    public List<Path> write(Path folder) {
        String role = kind.service().getSimpleName();
        String sources = "/java/" + packageName.replace('.', '/') + "/" + prefix;
        Map<String, String> files = new LinkedHashMap<>();
        files.put("pom.xml", template("pom.xml"));
        files.put("README.md", template(kind + "/README.md"));
        files.put(".gitignore", "target/\n");
        for (String part : kind == PluginKind.MODEL ? List.of(role, "Problem") : List.of(role)) {
            files.put("src/main" + sources + part + ".java", template(kind + "/Starter" + part + ".java"));
        }
        files.put(
                "src/main/resources/META-INF/services/" + kind.service().getName(),
                packageName + "." + prefix + role + "\n");
        files.put("src/test" + sources + role + "Test.java", template(kind + "/Starter" + role + "Test.java"));
        try {
            requireEmpty(folder);
            for (Map.Entry<String, String> file : files.entrySet()) {
                Path path = folder.resolve(file.getKey());
                Files.createDirectories(path.toAbsolutePath().getParent());
                Files.writeString(path, file.getValue(), StandardOpenOption.CREATE_NEW);
            }
        } catch (IOException failure) {
            throw new BadInputException(
                    "cannot write the project to " + folder + " (" + failure + "); choose another folder", failure);
        }
        return files.keySet().stream().map(folder::resolve).toList();
    }

    private static void requireEmpty(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> entries = Files.isDirectory(folder) ? Files.list(folder) : Stream.of(folder)) {
                if (entries.anyMatch(entry -> !entry.endsWith(".git"))) {
                    throw new BadInputException(folder + " is not an empty folder; name a new one");
                }
            }
        }
    }

    private String template(String name) {
        try (InputStream stream = Objects.requireNonNull(Scaffold.class.getResourceAsStream(name), name)) {
            return PLACEHOLDER
                    .matcher(new String(stream.readAllBytes(), StandardCharsets.UTF_8))
                    .replaceAll(found -> Matcher.quoteReplacement(names.getOrDefault(found.group(), found.group())));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
