package org.relopt.internal.study.running;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.relopt.internal.output.Cells;
import org.relopt.solve.SolveOptions;

/** What each run may spend. With both, it ends at the first; with neither, by its optimizer's own rule. */
public record Budget(Optional<Long> evaluations, Optional<Duration> time) {
    private static final String EVALUATIONS = "maxEvaluations";
    private static final String NANOSECONDS = "nanoseconds";

    /** Refuses what no run could be given. */
    public Budget {
        evaluations.ifPresent(SolveOptions.defaults()::withMaxEvaluations);
    }

    /** The limits of a program's options. */
    public static Budget of(SolveOptions options) {
        return new Budget(options.maxEvaluations().stream().boxed().findFirst(), options.timeLimit());
    }

    static Budget of(Map<?, ?> tree) {
        return new Budget(
                Optional.ofNullable((Long) tree.get(EVALUATIONS)),
                Optional.ofNullable((Long) tree.get(NANOSECONDS)).map(Duration::ofNanos));
    }

    /** This, with what it leaves open taken from another. */
    public Budget or(Budget other) {
        return new Budget(evaluations.or(other::evaluations), time.or(other::time));
    }

    Map<String, Object> toTree() {
        Map<String, Object> tree = new LinkedHashMap<>();
        evaluations.ifPresent(count -> tree.put(EVALUATIONS, count));
        time.ifPresent(length -> tree.put(NANOSECONDS, length.toNanos()));
        return tree;
    }

    SolveOptions applyTo(SolveOptions options) {
        SolveOptions counted = evaluations.map(options::withMaxEvaluations).orElse(options);
        return time.map(counted::withTimeBudget).orElse(counted);
    }

    /** As in "100,000 evaluations a run". */
    @Override
    public String toString() {
        List<String> parts = new ArrayList<>();
        evaluations.ifPresent(count -> parts.add(String.format(Locale.ROOT, "%,d evaluations", count)));
        time.ifPresent(length -> parts.add(Cells.number(length.toNanos() / 1e9) + " s"));
        return parts.isEmpty() ? "no budget, so each run ends by its own rule" : String.join(" or ", parts) + " a run";
    }
}
