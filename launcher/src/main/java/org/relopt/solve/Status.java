package org.relopt.solve;

import java.util.Locale;

/** What a search established. */
public enum Status {
    /** The design is proved to be the best. */
    OPTIMAL,
    /** The design meets every limit; a better one may exist. */
    FEASIBLE,
    /** It is proved that no design meets every limit. */
    INFEASIBLE,
    /** No design that meets every limit was found; one may exist. */
    UNKNOWN;

    /** The word used in results. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
