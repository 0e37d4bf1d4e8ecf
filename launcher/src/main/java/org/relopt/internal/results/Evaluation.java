package org.relopt.internal.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.Goal;
import org.relopt.internal.results.Documents.Inline;
import org.relopt.solve.Design;

/**
 * What {@code evaluate} returns.
 *
 * @param designs at least one
 */
public record Evaluation(Subject subject, List<NamedDesign> designs, List<String> warnings) implements Documented {
    private record Document(
            @Inline Documents.Head head,
            @Inline Optional<Entry> only,
            Optional<List<Entry>> designs,
            Optional<Map<String, String>> units,
            Goal goal,
            List<String> warnings) {}

    private record Entry(Optional<String> name, @Inline DesignDocument design, boolean feasible) {}

    /** The first design. */
    public Design design() {
        return designs.get(0).design();
    }

    public boolean isSideBySide() {
        return designs.size() > 1;
    }

    @Override
    public Record document() {
        List<Entry> entries = designs.stream()
                .map(named -> new Entry(
                        Optional.of(named.name()).filter(name -> isSideBySide()),
                        DesignDocument.of(named.design(), subject),
                        named.design().feasible()))
                .toList();
        return new Document(
                new Documents.Head(subject.model()),
                isSideBySide() ? Optional.empty() : Optional.of(entries.get(0)),
                isSideBySide() ? Optional.of(entries) : Optional.empty(),
                Documents.filled(subject.units()),
                subject.goal(),
                warnings);
    }
}
