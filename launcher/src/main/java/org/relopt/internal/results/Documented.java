package org.relopt.internal.results;

import java.util.Map;
import org.relopt.internal.output.Json;
import org.relopt.solve.Answer;

/** An answer whose stored form is a record. */
public interface Documented extends Answer {
    /** The stored form, whose components are the fields of the JSON. They may be added to, but never changed. */
    Record document();

    @Override
    default Map<String, Object> toMap() {
        return Documents.tree(document());
    }

    @Override
    default String toJson() {
        return Json.pretty(toMap());
    }
}
