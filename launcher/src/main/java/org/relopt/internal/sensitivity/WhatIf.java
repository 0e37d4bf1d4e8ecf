package org.relopt.internal.sensitivity;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.relopt.api.Limit;
import org.relopt.api.Ranking;
import org.relopt.internal.results.Solution;
import org.relopt.internal.results.Subject;
import org.relopt.solve.Design;
import org.relopt.solve.Status;

/**
 * One case: an input times a factor.
 *
 * @param capped whether a probability would have passed 1, and was held there
 * @param kept the chosen design, with its metrics in this case
 * @param best the result of solving again, if there is an objective
 * @param refused why the model would not take the changed numbers, or the design, or the search
 */
public record WhatIf(
        Input input,
        double factor,
        boolean capped,
        Optional<Design> kept,
        Optional<Solution> best,
        Optional<String> refused) {

    /** How a design stands against the result of a search. */
    public enum Standing {
        /** The search found it, or nothing as good. */
        BEST,
        /** The search found another that is just as good. */
        TIED,
        /** It meets the limits, but another is better. */
        BEATEN,
        /** It misses a limit, or is not allowed, and another meets them all. */
        REPLACED,
        /** Neither it nor any design that the search found meets the limits. */
        NONE;

        static Standing of(Optional<Design> kept, Solution best) {
            Optional<Design> feasible = kept.filter(Design::feasible);
            if (feasible.isEmpty() || best.design().isEmpty()) {
                return feasible.isPresent() ? BEST : best.design().isPresent() ? REPLACED : NONE;
            }
            Subject subject = best.subject();
            Ranking ranking = new Ranking(
                    subject.metrics(),
                    subject.goal()
                            .withObjective(subject.objective(), subject.goal().maximizes()));
            double own = ranking.score(subject.values(feasible.get()));
            double other = ranking.score(subject.values(best.design().get()));
            double rounding = Math.min(Math.abs(own), Math.abs(other)) * Limit.TOLERANCE;
            if (own == other || Math.abs(own - other) <= rounding) {
                return feasible.get().rows().equals(best.design().get().rows()) ? BEST : TIED;
            }
            return own < other ? BEST : BEATEN;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Whether the chosen design meets every limit. */
    public boolean feasible() {
        return kept.filter(Design::feasible).isPresent();
    }

    /** Whether anything is known of it. */
    public boolean tried() {
        return kept.isPresent() || best.isPresent();
    }

    public Optional<Standing> standing() {
        return best.map(found -> Standing.of(kept, found));
    }

    boolean isBeaten() {
        return standing().equals(Optional.of(Standing.BEATEN));
    }

    /** Whether a search ended without a proof. */
    public boolean unproved() {
        return best.filter(found -> found.status() == Status.FEASIBLE || found.status() == Status.UNKNOWN)
                .isPresent();
    }

    /** By how much the chosen design's objective is worse than the best, as long as it meets the limits. */
    public OptionalDouble loss() {
        if (!feasible() || best.isEmpty()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(isBeaten() ? loss(kept.orElseThrow(), best.get()) : 0);
    }

    static double loss(Design kept, Solution best) {
        Subject subject = best.subject();
        return Math.abs(change(subject, subject.objective(), kept, best.design().orElseThrow()));
    }

    /** A probability near 1 has lost the digits that its complement still has. */
    static double change(Subject subject, String metric, Design from, Design to) {
        Optional<String> complement = subject.metric(metric)
                .complement()
                .filter(name -> from.metric(metric) > 0.5 && from.metrics().containsKey(name));
        String name = complement.orElse(metric);
        return to.metric(name) == from.metric(name)
                ? 0
                : (complement.isPresent() ? -1 : 1) * (to.metric(name) - from.metric(name));
    }
}
