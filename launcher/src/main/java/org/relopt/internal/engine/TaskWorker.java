package org.relopt.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Candidate;
import org.relopt.api.Move;
import org.relopt.api.Ranking;
import org.relopt.api.Worker;
import org.relopt.internal.plugins.Blame;

/** One task's share of the search. It keeps what it finds to itself, so that timing cannot affect other tasks. */
final class TaskWorker<G> implements Worker<G> {
    /** A feasible design that beat all that this task knew of, at the task's own count of evaluations. */
    record Step(long evaluation, long nanoTime, double score) {}

    private final Job<G> job;
    private final Ranking ranking;
    private final Phase phase;
    private final int index;
    private final long share;
    private final RandomGenerator random;
    private final Supplier<CheckedEvaluator<G>> evaluators;
    private final @Nullable ParetoArchive<G> archive;
    private final ThreadWatch watch;
    private final List<Step> steps = new ArrayList<>();
    private @Nullable CheckedEvaluator<G> evaluator;
    private @Nullable Candidate<G> best;
    private long used;
    private boolean hasCurrent;

    // What a design must beat; NaN until there is one, so that the first design always does.
    private double bestScore;
    private double bestViolation;

    TaskWorker(
            Job<G> job,
            Phase phase,
            int index,
            long share,
            RandomGenerator random,
            Supplier<CheckedEvaluator<G>> evaluators,
            @Nullable Candidate<G> toBeat,
            ThreadWatch.Misuse misuse) {
        this.watch = new ThreadWatch(misuse);
        this.job = job;
        this.ranking = job.ranking();
        this.phase = phase;
        this.index = index;
        this.share = share;
        this.random = random;
        this.evaluators = evaluators;
        this.archive = job.second()
                .map(second -> new ParetoArchive<>(job.problem(), second))
                .orElse(null);
        this.bestScore = toBeat == null ? Double.NaN : toBeat.score();
        this.bestViolation = toBeat == null ? Double.NaN : toBeat.violation();
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public boolean evaluate(Candidate<G> candidate) {
        return watch.isAlone() ? evaluateInFull(candidate) : watch.inTurn(() -> evaluateInFull(candidate));
    }

    private boolean evaluateInFull(Candidate<G> candidate) {
        if (isOver()) {
            return false;
        }
        evaluator().evaluate(candidate.genome(), candidate.values());
        hasCurrent = true;
        rank(candidate);
        return true;
    }

    @Override
    public boolean evaluateMove(Candidate<G> candidate, Move<G> move) {
        return watch.isAlone() ? evaluateStep(candidate, move) : watch.inTurn(() -> evaluateStep(candidate, move));
    }

    private boolean evaluateStep(Candidate<G> candidate, Move<G> move) {
        if (isOver()) {
            return false;
        }
        if (!hasCurrent) {
            throw Blame.fault(phase.optimizer, "evaluated a move before evaluating any design in full", null);
        }
        evaluator().evaluateMove(candidate.genome(), move, candidate.values());
        rank(candidate);
        return true;
    }

    @Override
    public void keepMove() {
        if (watch.isAlone()) {
            evaluator().keepMove();
        } else {
            watch.inTurn(() -> {
                evaluator().keepMove();
                return true;
            });
        }
    }

    private CheckedEvaluator<G> evaluator() {
        if (evaluator == null) {
            evaluator = evaluators.get();
        }
        return evaluator;
    }

    private void rank(Candidate<G> candidate) {
        used++;
        double score = ranking.score(candidate.values());
        double violation = ranking.violation(candidate.values());
        candidate.rank(score, violation);
        if (!(violation > bestViolation || (violation == bestViolation && score >= bestScore))) {
            improve(candidate);
        }
        if (archive != null && violation == 0) {
            archive.offer(candidate);
        }
    }

    private synchronized void improve(Candidate<G> candidate) {
        if (best == null) {
            best = new Candidate<>(job.problem());
        }
        best.copyFrom(candidate);
        bestScore = candidate.score();
        bestViolation = candidate.violation();
        if (candidate.isFeasible()) {
            steps.add(new Step(used, System.nanoTime(), bestScore));
        }
    }

    @Override
    public boolean isOver() {
        return used >= share || phase.stopped;
    }

    @Override
    public long evaluationsLeft() {
        return share == Phase.UNLIMITED ? share : share - used;
    }

    long used() {
        return used;
    }

    /** The score of the best feasible design that this task knows of, or infinity. */
    synchronized double feasibleScore() {
        return bestViolation == 0 ? bestScore : Double.POSITIVE_INFINITY;
    }

    synchronized @Nullable Candidate<G> copyOfBest() {
        if (best == null) {
            return null;
        }
        Candidate<G> copy = new Candidate<>(job.problem());
        copy.copyFrom(best);
        return copy;
    }

    synchronized List<Step> steps() {
        return List.copyOf(steps);
    }

    int frontSize() {
        return archive == null ? 0 : archive.size();
    }

    List<Candidate<G>> front() {
        return archive == null ? List.of() : archive.points();
    }
}
