package org.relopt.internal.study.summary;

import java.util.ArrayList;
import java.util.List;
import org.relopt.internal.input.Records;
import org.relopt.internal.results.Documented;
import org.relopt.internal.results.Documents;

/**
 * What {@code compare} returns.
 *
 * @param runs as trees for JSON, which may be read from an open study folder as they are needed
 */
public record Comparison(Summary summary, Iterable<Object> runs, List<String> warnings) implements Documented {
    private record Document(int format, Iterable<Object> runs, Object summary, List<String> warnings) {}

    /** A copy that outlasts the folder. */
    public Comparison inMemory() {
        List<Object> all = new ArrayList<>();
        runs.forEach(all::add);
        return new Comparison(summary, all, warnings);
    }

    @Override
    public Record document() {
        return new Document(Documents.FORMAT, runs, Records.toTree(summary), warnings);
    }
}
