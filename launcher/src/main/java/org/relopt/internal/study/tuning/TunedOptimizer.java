package org.relopt.internal.study.tuning;

import java.util.List;
import org.relopt.internal.input.Records;
import org.relopt.internal.results.Documented;
import org.relopt.internal.results.Documents;
import org.relopt.internal.results.Documents.Inline;

/** What {@code tune} returns. */
public record TunedOptimizer(Tuning tuning, List<String> warnings) implements Documented {
    private record Document(
            @Inline Documents.Head head, @Inline Object tuning, List<String> warnings) {}

    @Override
    public Record document() {
        return new Document(new Documents.Head(tuning.model()), Records.toTree(tuning), warnings);
    }
}
