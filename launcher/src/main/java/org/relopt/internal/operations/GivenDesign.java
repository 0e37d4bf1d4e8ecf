package org.relopt.internal.operations;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.relopt.internal.results.NamedDesign;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.solving.StandingDesign;

/**
 * A design that the user gave: as a file, as rows, or by giving neither, which means the system as it stands.
 *
 * @param name what it is called beside others
 */
public record GivenDesign(String name, Optional<Path> file, Optional<List<? extends Record>> rows) {
    public static final GivenDesign STANDING =
            new GivenDesign(NamedDesign.STANDING, Optional.empty(), Optional.empty());

    public static GivenDesign of(List<? extends Record> rows) {
        return new GivenDesign("design", Optional.empty(), Optional.of(rows));
    }

    /** Rows in JSON or YAML, a table, or a saved result. */
    public static GivenDesign in(Path file) {
        return new GivenDesign(file.toString(), Optional.of(file), Optional.empty());
    }

    /** Each goes by its file's name without the extension, or by its whole path where that would not tell them apart. */
    public static List<GivenDesign> in(List<Path> files) {
        List<String> stems = files.stream()
                .map(file -> String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.#]*$", ""))
                .toList();
        boolean distinct = Set.copyOf(stems).size() == stems.size();
        return IntStream.range(0, files.size())
                .mapToObj(index -> distinct ? in(files.get(index)).named(stems.get(index)) : in(files.get(index)))
                .toList();
    }

    public GivenDesign named(String other) {
        return new GivenDesign(other, file, rows);
    }

    public <G> G genome(OpenInstance<G> open, Consumer<String> warnings) {
        return file.map(path -> open.readDesign(path, warnings))
                .or(() -> rows.map(open::genome))
                .orElseGet(() -> StandingDesign.of(open));
    }
}
