package org.relopt.internal.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.solve.Design;

/**
 * The stored form of a design.
 *
 * @param terms there only if the objective is a weighted sum
 */
record DesignDocument(
        List<Map<String, Object>> design, Map<String, Double> metrics, Optional<List<Subject.Share>> terms) {
    static DesignDocument of(Design design, Subject subject) {
        return new DesignDocument(
                design.table(), design.metrics(), subject.sum().map(sum -> subject.shares(design)));
    }

    /** Without the terms, as for a front, which sets the objective aside. */
    static DesignDocument of(Design design) {
        return new DesignDocument(design.table(), design.metrics(), Optional.empty());
    }
}
