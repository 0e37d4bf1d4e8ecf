package org.relopt.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.relopt.api.Importer;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.tree.Limits;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.tree.Source;
import org.relopt.internal.input.tree.Trees;
import org.relopt.internal.plugins.Blame;

/** Finds the importer of a file in an outside format, and turns the file into the tree of an instance. */
public final class Imports {
    private static final Pattern NAMES_A_MODEL = Pattern.compile("\\bmodel[\"']?\\s*+:");

    private final Supplier<List<Importer<?>>> installed;
    private final Consumer<String> warnings;

    /** The importers are asked for only when a file is no instance. */
    public Imports(Supplier<List<Importer<?>>> installed, Consumer<String> warnings) {
        this.installed = installed;
        this.warnings = warnings;
    }

    /** Reads files of one format, with the importer that was named or else the one that knows the first. */
    public Map<String, Object> read(List<Path> paths, Optional<Importer<?>> named, Map<String, String> parameters) {
        return Limits.withinMemory(paths.get(0).toString(), () -> {
            List<Importer.Source> files = paths.stream()
                    .<Importer.Source>map(path -> new ForeignFile(path, warnings))
                    .toList();
            Importer<?> importer = named.or(() -> importerOf(files.get(0)))
                    .orElseThrow(() -> new BadInputException(files.get(0).name() + ": no importer knows this format;"
                            + " if it is one of " + ids(installed.get()) + ", name that with --importer"));
            return run(importer, files, parameters);
        });
    }

    /**
     * The tree of a file that was given in place of an instance, whether it is one or not.
     *
     * @param fields those that are set; the ones that an importer takes as its parameters are removed
     */
    Node tree(Path path, Map<String, String> fields) {
        ForeignFile file = new ForeignFile(path, warnings);
        Optional<Importer<?>> importer = isInstance(file) ? Optional.empty() : importerOf(file);
        if (importer.isEmpty()) {
            return Trees.parse(file.name(), file.text());
        }
        Map<String, String> parameters = new LinkedHashMap<>(fields);
        parameters
                .keySet()
                .retainAll(RecordShape.of(importer.get().parameterType()).keys());
        fields.keySet().removeAll(parameters.keySet());
        return node(file.name(), run(importer.get(), List.of(file), parameters));
    }

    /** Whether a file is no instance, but in the format of an importer. */
    public boolean knows(Path path) {
        ForeignFile file = new ForeignFile(path, warnings);
        return !isInstance(file) && importerOf(file).isPresent();
    }

    private static boolean isInstance(ForeignFile file) {
        return unlessBinary(() -> !file.text().stripLeading().startsWith("<")
                && NAMES_A_MODEL.matcher(file.text()).find());
    }

    private Optional<Importer<?>> importerOf(Importer.Source file) {
        List<Importer<?>> willing = installed.get().stream()
                .filter(importer -> unlessBinary(() -> Blame.guard(importer, () -> importer.reads(file))))
                .toList();
        if (willing.size() > 1) {
            throw new BadInputException(file.name() + ": several importers know this format (" + ids(willing)
                    + "); choose one with: relopt import " + file.name() + " --importer "
                    + willing.get(0).id());
        }
        return willing.stream().findFirst();
    }

    /** A file that is not text is in no format of text, but may be in another. */
    private static boolean unlessBinary(Supplier<Boolean> question) {
        try {
            return question.get();
        } catch (BadInputException notText) {
            return false;
        }
    }

    private <P extends Record> Map<String, Object> run(
            Importer<P> importer, List<Importer.Source> files, Map<String, String> given) {
        P parameters = Records.bindParameters(importer.parameterType(), given, importer.id());
        return Blame.guard(importer, () -> new LinkedHashMap<>(importer.read(files, parameters, warnings)));
    }

    private static String ids(List<Importer<?>> importers) {
        return importers.stream().map(Importer::id).collect(Collectors.joining(", "));
    }

    static Node node(String file, Map<String, Object> imported) {
        return node(new Node.Scalar(Source.file(file + " (as imported)"), 0, 0, "", false), imported);
    }

    private static Node node(Node.Scalar place, Object value) {
        List<Node> parts = new ArrayList<>();
        if (value instanceof Map<?, ?> fields) {
            fields.values().forEach(part -> parts.add(node(place, part)));
            return new Node.Mapping(
                    place, fields.keySet().stream().map(String::valueOf).toList(), parts);
        }
        if (value instanceof List<?> items) {
            items.forEach(part -> parts.add(node(place, part)));
            return new Node.Sequence(place, parts);
        }
        return new Node.Scalar(place.source(), 0, 0, String.valueOf(value), value instanceof String);
    }
}
