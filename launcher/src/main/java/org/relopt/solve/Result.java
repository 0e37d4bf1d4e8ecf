package org.relopt.solve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The outcome of a search for the best design. */
public interface Result extends Outcome {
    /** The best design that meets every limit, evaluated afresh after the search. */
    Optional<Design> design();

    /**
     * Where units are installed, the system with nothing bought, to set beside the {@link #design}.
     *
     * @since 1.1
     */
    default Optional<Design> before() {
        return Optional.empty();
    }

    /** Where no design meets every limit, the one that came nearest. */
    Optional<Design> nearest();

    /** Where no design meets every limit, those that stand in the way. */
    List<UnmetLimit> unmet();

    /** No feasible design has a better objective than this. */
    OptionalDouble bound();

    /**
     * How far the bound is from the design's objective, as a fraction of the larger. For a probability above one half,
     * it is measured on the complement, so 0.99 with a bound of 0.999 is a gap of 0.9.
     */
    OptionalDouble gap();

    /** The id of the optimizer that made the proof, or else found the design. With {@code auto} it is another's. */
    String method();

    /** Each improvement of the best feasible design. */
    List<Improvement> trace();
}
