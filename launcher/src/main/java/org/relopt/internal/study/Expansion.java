package org.relopt.internal.study;

import jakarta.inject.Inject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relopt.api.Goal;
import org.relopt.api.Model;
import org.relopt.error.BadInputException;
import org.relopt.internal.describe.InstanceFile;
import org.relopt.internal.input.InstanceReader;
import org.relopt.internal.input.LoadedInstance;
import org.relopt.internal.input.Overrides;
import org.relopt.internal.output.Json;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.internal.study.store.Plan;

/** Turns an entry of a study's {@code instances} into the systems and the goals that it stands for. */
final class Expansion {
    private final PluginCatalog catalog;

    /**
     * One system, not yet read.
     *
     * @param fullName tells it from another of the same {@code name}
     */
    record Member(String name, String fullName, Function<Overrides, LoadedInstance> load) {}

    /** A limit that a variant sets. */
    record Bound(String metric, boolean lower, BigDecimal value) {
        Goal applyTo(Goal goal) {
            return lower ? goal.atLeast(metric, value.doubleValue()) : goal.atMost(metric, value.doubleValue());
        }

        @Override
        public String toString() {
            return metric + (lower ? ">=" : "<=") + value.stripTrailingZeros().toPlainString();
        }
    }

    @Inject
    Expansion(PluginCatalog catalog) {
        this.catalog = catalog;
    }

    /** What the entry is called as a whole. */
    static String group(StudyFile.Source source) {
        return source.name()
                .or(source::path)
                .orElseGet(() ->
                        source.generate().orElseThrow() + "-" + source.size().orElseThrow());
    }

    List<Member> members(StudyFile.Source source, Path study, InstanceReader reader) {
        if (source.generate().isPresent()) {
            return generated(source, reader);
        }
        String written = source.path().orElseThrow();
        Path path = resolve(study, written);
        if (!Files.isDirectory(path)) {
            return List.of(
                    new Member(source.name().orElse(stem(path)), group(source), changes -> reader.read(path, changes)));
        }
        String folder = group(source).replaceFirst("/*$", "/");
        return instancesIn(path, study).stream()
                .map(file -> new Member(stem(file), folder + file.getFileName(), changes -> reader.read(file, changes)))
                .toList();
    }

    private static Path resolve(Path study, String path) {
        try {
            return study.resolveSibling(path);
        } catch (InvalidPathException refusal) {
            throw new BadInputException("'" + path + "' is not a path: " + refusal.getReason(), refusal);
        }
    }

    private static List<Path> instancesIn(Path folder, Path study) {
        List<Path> files = new ArrayList<>();
        try (Stream<Path> listing = Files.list(folder)) {
            for (Path file : listing.sorted().toList()) {
                String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
                if (name.matches("[^.].*\\.(json|ya?ml)") && !Files.isSameFile(file, study)) {
                    files.add(file);
                }
            }
        } catch (IOException failure) {
            throw new BadInputException("cannot read the folder " + folder + ": " + failure, failure);
        }
        if (files.isEmpty()) {
            throw new BadInputException("the folder " + folder + " holds no .yaml, .yml or .json file; add instances");
        }
        return files;
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private List<Member> generated(StudyFile.Source source, InstanceReader reader) {
        Model<?, ?> model = catalog.model(source.generate().orElseThrow());
        return IntStream.range(0, source.count().orElse(1))
                .mapToLong(index -> source.seed().orElse(1L) + index)
                .mapToObj(seed -> {
                    String name = group(source) + " #" + seed;
                    int size = source.size().orElseThrow();
                    return new Member(name, name, changes -> reader.read(name, generate(model, size, seed), changes));
                })
                .toList();
    }

    private static String generate(Model<?, ?> model, int size, long seed) {
        return Json.compact(InstanceFile.tree(InstanceFile.generate(model, size, seed), model.id()));
    }

    /** Every combination of the values that the entry varies; one empty one if it varies nothing. */
    static List<List<Bound>> variants(StudyFile.Source source) {
        List<List<Bound>> variants = List.of(List.of());
        for (Map.Entry<String, LimitValues> sweep : source.vary().entrySet()) {
            List<Bound> bounds = sweep.getValue().values().stream()
                    .map(value -> new Bound(sweep.getKey(), sweep.getValue().isLowerEnd(), value))
                    .toList();
            if ((long) variants.size() * bounds.size() > Plan.MOST_RUNS) {
                throw new BadInputException("vary gives more than " + Plan.MOST_RUNS + " variants; list fewer values");
            }
            variants = variants.stream()
                    .flatMap(variant -> bounds.stream()
                            .map(bound -> Stream.concat(variant.stream(), Stream.of(bound))
                                    .toList()))
                    .toList();
        }
        return variants;
    }
}
