package org.relopt.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.internal.results.Documents.Inline;
import org.relopt.solve.Design;
import org.relopt.solve.Improvement;
import org.relopt.solve.Result;
import org.relopt.solve.Status;
import org.relopt.solve.UnmetLimit;

/** What {@code solve} returns. {@link Result} says what its components mean. */
public record Solution(
        Subject subject,
        Effort effort,
        Status status,
        Optional<Design> design,
        Optional<Design> nearest,
        List<UnmetLimit> unmet,
        OptionalDouble bound,
        OptionalDouble gap,
        String method,
        List<Improvement> trace,
        Optional<Design> before,
        List<String> warnings)
        implements Result, SearchOutcome {

    private record Found(
            @Inline Optional<DesignDocument> best,
            OptionalDouble bound,
            OptionalDouble gap,
            Optional<List<Unmet>> unmet,
            Optional<DesignDocument> nearest,
            Optional<Before> before,
            String method) {}

    private record Before(@Inline DesignDocument design, boolean feasible) {}

    private record Unmet(
            String metric, OptionalDouble min, OptionalDouble max, double best, boolean proved, boolean othersHeld) {
        static Unmet of(UnmetLimit unmet) {
            Limit limit = unmet.limit();
            return new Unmet(
                    limit.metric(),
                    finite(limit.min()),
                    finite(limit.max()),
                    unmet.best(),
                    unmet.proved(),
                    unmet.othersHeld());
        }

        private static OptionalDouble finite(double end) {
            return Double.isFinite(end) ? OptionalDouble.of(end) : OptionalDouble.empty();
        }
    }

    /** The design to show: the best, or else the nearest. */
    public Optional<Design> shown() {
        return design.or(this::nearest);
    }

    /** The system as it stands and then the design shown, where there are both, they differ and the first can work. */
    public List<NamedDesign> beforeAndAfter() {
        Optional<Design> after = shown().filter(found -> !found.rows().isEmpty());
        return before.isEmpty() || after.isEmpty() || cannotWorkAsItStands()
                ? List.of()
                : List.of(
                        new NamedDesign(NamedDesign.STANDING, before.get()),
                        new NamedDesign(design.isPresent() ? "proposed" : "nearest found", after.get()));
    }

    /** Whether what is installed is only part of a system, so that its metrics are nothing to compare with. */
    public boolean cannotWorkAsItStands() {
        List<Double> chances = before.stream()
                .flatMap(standing -> subject.metrics().stream()
                        .filter(metric -> metric.kind() == Metric.Kind.SUCCESS
                                && standing.metrics().containsKey(metric.name()))
                        .map(metric -> standing.metric(metric.name())))
                .toList();
        return !chances.isEmpty() && chances.stream().allMatch(chance -> chance == 0);
    }

    /** This with what is known only after the search. */
    public Solution with(Optional<Design> standing, List<String> all) {
        return new Solution(subject, effort, status, design, nearest, unmet, bound, gap, method, trace, standing, all);
    }

    /** This under another subject with the same goal and metrics, so that many results can share one instance. */
    public Solution about(Subject other) {
        return new Solution(other, effort, status, design, nearest, unmet, bound, gap, method, trace, before, warnings);
    }

    @Override
    public Record document() {
        Found found = new Found(
                design.map(best -> DesignDocument.of(best, subject)),
                bound,
                gap,
                design.isPresent()
                        ? Optional.empty()
                        : Optional.of(unmet.stream().map(Unmet::of).toList()),
                nearest.map(near -> DesignDocument.of(near, subject)),
                before.map(standing -> new Before(DesignDocument.of(standing, subject), standing.feasible())),
                method);
        return SearchDocument.of(this, found);
    }
}
