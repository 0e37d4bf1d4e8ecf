package org.relopt.internal.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.Goal;
import org.relopt.internal.results.Documents.Inline;
import org.relopt.solve.Status;

/** The stored form of a search, around what it {@code found}. */
record SearchDocument(
        @Inline Documents.Head head,
        String optimizer,
        long seed,
        Status status,
        @Inline Record found,
        Optional<Map<String, String>> units,
        Goal goal,
        long evaluations,
        double seconds,
        Optional<Boolean> interrupted,
        Optional<String> fault,
        List<String> warnings) {

    static SearchDocument of(SearchOutcome outcome, Record found) {
        return new SearchDocument(
                new Documents.Head(outcome.model()),
                outcome.optimizer(),
                outcome.seed(),
                outcome.status(),
                found,
                Documents.filled(outcome.subject().units()),
                outcome.goal(),
                outcome.evaluations(),
                outcome.seconds(),
                Documents.flag(outcome.cancelled()),
                outcome.fault().map(fault -> String.valueOf(fault.getMessage())),
                outcome.warnings());
    }
}
