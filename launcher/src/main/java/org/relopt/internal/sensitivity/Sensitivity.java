package org.relopt.internal.sensitivity;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.relopt.api.Limit;
import org.relopt.internal.results.Documented;
import org.relopt.internal.results.Documents;
import org.relopt.internal.results.Documents.Inline;
import org.relopt.internal.results.Evaluation;
import org.relopt.internal.results.Solution;
import org.relopt.internal.results.Subject;
import org.relopt.internal.sensitivity.WhatIf.Standing;
import org.relopt.solve.Design;

/**
 * What {@code sensitivity} returns.
 *
 * @param given the user's own design, or the system as it stands where there is no objective
 * @param solved the search with the inputs as given, if there is an objective
 * @param notes how the inputs were varied, a sentence each
 */
public record Sensitivity(
        Subject subject,
        Optional<Evaluation> given,
        Optional<Solution> solved,
        double factor,
        List<WhatIf> cases,
        Optional<Uncertainty> uncertainty,
        List<String> notes,
        boolean interrupted,
        List<String> warnings)
        implements Documented {

    /** What follows {@code start} replaces the fields of the same name in it. */
    private record Document(
            @Inline Record start,
            Optional<Record> best,
            String summary,
            List<String> restsOn,
            double factor,
            List<StoredCase> cases,
            Optional<Uncertainty> uncertainty,
            List<String> notes,
            Optional<Boolean> interrupted,
            List<String> warnings) {}

    private record StoredCase(
            String field,
            String label,
            double factor,
            Optional<Boolean> capped,
            Map<String, Double> metrics,
            boolean feasible,
            Optional<Standing> standing,
            OptionalDouble loss,
            Optional<Record> best,
            Optional<String> refused) {
        static StoredCase of(WhatIf each) {
            return new StoredCase(
                    each.input().field(),
                    each.input().label(),
                    each.factor(),
                    Documents.flag(each.capped()),
                    each.kept().map(Design::metrics).orElse(Map.of()),
                    each.feasible(),
                    each.standing(),
                    each.loss(),
                    each.best().map(Solution::document),
                    each.refused());
        }
    }

    /** The design under test: the given one, or the best, or else the nearest to the limits. */
    public Optional<Design> chosen() {
        return given.map(Evaluation::design).or(() -> solved.flatMap(Solution::shown));
    }

    /** How the chosen design stands with the inputs as given. */
    Optional<Standing> standing() {
        return solved.map(best -> Standing.of(chosen(), best));
    }

    /** Whether a case changes the verdict on the limits: the chosen design's, or whether any design meets them. */
    boolean turnsLimits(WhatIf each) {
        boolean anyDesignAtLast =
                standing().equals(Optional.of(Standing.NONE)) && each.standing().equals(Optional.of(Standing.REPLACED));
        return anyDesignAtLast
                || (each.tried() && each.feasible() != chosen().orElseThrow().feasible());
    }

    /** Whether a case changes the verdict on the limits, or on whether the chosen design is the best. */
    boolean turns(WhatIf each) {
        return turnsLimits(each)
                || (each.feasible()
                        && each.best().isPresent()
                        && each.isBeaten() != standing().equals(Optional.of(Standing.BEATEN)));
    }

    /** Every search that was run. */
    public Stream<Solution> searches() {
        return Stream.concat(solved.stream(), cases.stream().flatMap(each -> each.best().stream()));
    }

    /** The limited metrics, and then the objective. */
    static List<String> goalMetrics(Subject subject) {
        return Stream.concat(subject.goal().limits().stream().map(Limit::metric), Stream.of(subject.objective()))
                .distinct()
                .toList();
    }

    @Override
    public Record document() {
        Swings swings = new Swings(this);
        return new Document(
                given.map(Evaluation::document)
                        .orElseGet(() -> solved.orElseThrow().document()),
                given.flatMap(own -> solved).map(Solution::document),
                new Conclusion(this, swings).sentence(),
                swings.decisive().stream().map(swing -> swing.input().field()).toList(),
                factor,
                cases.stream().map(StoredCase::of).toList(),
                uncertainty,
                notes,
                Documents.flag(interrupted),
                warnings);
    }
}
