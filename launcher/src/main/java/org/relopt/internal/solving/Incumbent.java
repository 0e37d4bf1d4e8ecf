package org.relopt.internal.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Candidate;
import org.relopt.api.Evaluator;
import org.relopt.internal.engine.CheckedEvaluator;
import org.relopt.internal.engine.JobOutcome;
import org.relopt.internal.plugins.Blame;
import org.relopt.solve.Improvement;

/** What the several runs behind one weighted search have established. Scores are those of the sum. */
final class Incumbent<G> {
    private final OpenInstance<G> whole;
    private final SharedBudget budget;
    private final List<Improvement> trace = new ArrayList<>();
    private @Nullable Evaluator<G> evaluator;
    private Optional<Candidate<G>> best = Optional.empty();
    private Optional<RuntimeException> failure = Optional.empty();
    private double bound = Double.NEGATIVE_INFINITY;
    private boolean proved;
    private boolean stuck;
    private String method;

    Incumbent(OpenInstance<G> whole, SharedBudget budget, String optimizer) {
        this.whole = whole;
        this.budget = budget;
        this.method = optimizer;
    }

    /** The score of the best feasible design, or infinity. */
    double score() {
        return best.filter(Candidate::isFeasible).map(Candidate::score).orElse(Double.POSITIVE_INFINITY);
    }

    /** The best design, if a search can start from it. */
    List<G> starts() {
        return best
                .map(Candidate::genome)
                .filter(genome -> whole.ask(() -> whole.problem().encoding().isValid(genome)))
                .stream()
                .toList();
    }

    boolean isSettled() {
        return proved || failure.isPresent();
    }

    /** Takes in a run on the sum itself, which has just ended. */
    void absorb(JobOutcome<G> run, double startedAt) {
        long before = budget.evaluations() - run.evaluations();
        for (Improvement step : run.trace()) {
            record(before + step.evaluations(), startedAt + step.seconds(), step.score());
        }
        run.best().ifPresent(found -> keep(found, run.method()));
        note(run);
        raiseBound(run.bound());
        if (run.proved()) {
            prove(run.method());
        }
    }

    /** Takes note of how a run ended. */
    void note(JobOutcome<?> run) {
        failure = failure.or(run::failure);
        stuck |= run.stuck();
    }

    void fail(RuntimeException cause) {
        failure = failure.or(() -> Optional.of(cause));
    }

    /** Evaluates a design that was found for another goal. That may have another search space, so it comes as rows. */
    Candidate<G> offerRows(List<? extends Record> rows, String optimizer) {
        return offer(whole.genome(rows), optimizer);
    }

    Candidate<G> offer(G genome, String optimizer) {
        Candidate<G> found = Blame.guard(whole.model(), () -> {
            if (evaluator == null) {
                evaluator = new CheckedEvaluator<>(
                        whole.model(), whole.problem(), whole.ranking().wanted());
            }
            Candidate<G> candidate = new Candidate<>(whole.problem());
            whole.problem().encoding().copy(genome, candidate.genome());
            evaluator.evaluate(candidate.genome(), candidate.values());
            return candidate;
        });
        found.rank(whole.ranking().score(found.values()), whole.ranking().violation(found.values()));
        if (found.isFeasible()) {
            record(budget.evaluations(), budget.seconds(), found.score());
        }
        keep(found, optimizer);
        return found;
    }

    private void keep(Candidate<G> found, String optimizer) {
        if (best.isEmpty() || found.isBetterThan(best.get())) {
            best = Optional.of(found);
            method = optimizer;
        }
        show();
    }

    private void record(long evaluations, double seconds, double score) {
        if (trace.isEmpty() || score < trace.get(trace.size() - 1).score()) {
            trace.add(new Improvement(evaluations, seconds, whole.ranking().valueAt(score), score));
        }
    }

    /** States that no feasible design is both below this score and better than the best. */
    void raiseBound(double score) {
        bound = Math.max(bound, Math.min(score, score()));
        show();
    }

    void prove(String optimizer) {
        proved = true;
        method = optimizer;
    }

    private void show() {
        budget.show(valueAt(score()), valueAt(Math.min(bound, score())));
    }

    private OptionalDouble valueAt(double score) {
        return Double.isFinite(score) ? OptionalDouble.of(whole.ranking().valueAt(score)) : OptionalDouble.empty();
    }

    JobOutcome<G> outcome() {
        return new JobOutcome<>(
                best,
                List.of(),
                proved && failure.isEmpty(),
                bound,
                method,
                budget.evaluations(),
                List.copyOf(trace),
                !proved && budget.isCancelled(),
                failure,
                stuck,
                Optional.ofNullable(evaluator));
    }
}
