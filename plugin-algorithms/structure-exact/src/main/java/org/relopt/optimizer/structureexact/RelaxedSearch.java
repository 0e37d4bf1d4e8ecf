package org.relopt.optimizer.structureexact;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.relopt.api.Allowance;
import org.relopt.api.Candidate;
import org.relopt.api.Goal;
import org.relopt.api.Move;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.api.Search;
import org.relopt.api.Worker;
import org.relopt.kit.internal.search.Target;

/**
 * A search without some of its limits. Its designs and bounds count for the whole search. Its proof is only a bound
 * there, unless it finds no design, or a design within all the limits is as good as its best.
 */
final class RelaxedSearch<G> implements Search<G> {
    private final Search<G> whole;
    private final Ranking ranking;

    /** The best of its own finds. The host forgets them if they miss a limit that was dropped. */
    private Optional<Candidate<G>> found = Optional.empty();

    private boolean isProved;

    /** The goal has the objective of the whole search, and some of its limits. */
    RelaxedSearch(Search<G> whole, Goal goal) {
        this.whole = whole;
        ranking = new Ranking(whole.problem().metrics(), goal);
    }

    @Override
    public Problem<G, ?> problem() {
        return whole.problem();
    }

    @Override
    public Ranking ranking() {
        return ranking;
    }

    @Override
    public void parallel(int tasks, Consumer<Worker<G>> task) {
        List<Optional<Candidate<G>>> byTask = new ArrayList<>(Collections.nCopies(tasks, Optional.empty()));
        whole.parallel(tasks, worker -> {
            RelaxedWorker relaxed = new RelaxedWorker(worker);
            task.accept(relaxed);
            byTask.set(worker.index(), relaxed.best);
        });
        for (Optional<Candidate<G>> own : byTask) {
            own.ifPresent(candidate -> found = better(found, candidate));
        }
    }

    private Optional<Candidate<G>> better(Optional<Candidate<G>> known, Candidate<G> other) {
        return known.isEmpty() || other.isBetterThan(known.get()) ? Optional.of(copyOf(other)) : known;
    }

    private Candidate<G> copyOf(Candidate<G> candidate) {
        Candidate<G> copy = newCandidate();
        copy.copyFrom(candidate);
        return copy;
    }

    private Candidate<G> ranked(Candidate<G> candidate) {
        candidate.rank(ranking.score(candidate.values()), ranking.violation(candidate.values()));
        return candidate;
    }

    @Override
    public int threads() {
        return whole.threads();
    }

    @Override
    public Optional<Candidate<G>> best() {
        Optional<Candidate<G>> known = whole.best().map(this::ranked);
        return found.map(own -> better(known, own)).orElse(known);
    }

    @Override
    public boolean isOver() {
        return isProved || whole.isOver();
    }

    @Override
    public boolean hasBudget() {
        return whole.hasBudget();
    }

    @Override
    public long evaluationsLeft() {
        return whole.evaluationsLeft();
    }

    @Override
    public Optional<Duration> timeLeft() {
        return whole.timeLeft();
    }

    @Override
    public void bound(double score) {
        whole.bound(score);
    }

    @Override
    public void prove() {
        isProved = true;
        Optional<Candidate<G>> optimum = best().filter(Candidate::isFeasible);
        Optional<Candidate<G>> real = whole.best().filter(Candidate::isFeasible);
        if (optimum.isEmpty()
                || (real.isPresent() && real.get().score() <= optimum.get().score())) {
            whole.prove();
        } else {
            whole.bound(new Target(ranking, problem().metrics())
                    .after(optimum.get())
                    .overallBound(Double.POSITIVE_INFINITY));
        }
    }

    /** None, since another optimizer would see all the limits. */
    @Override
    public List<Optimizer<?>> optimizers() {
        return List.of();
    }

    @Override
    public void delegate(Optimizer<?> optimizer, Allowance allowance) {
        whole.delegate(optimizer, allowance);
    }

    private final class RelaxedWorker implements Worker<G> {
        private final Worker<G> worker;
        Optional<Candidate<G>> best = Optional.empty();

        RelaxedWorker(Worker<G> worker) {
            this.worker = worker;
        }

        @Override
        public int index() {
            return worker.index();
        }

        @Override
        public RandomGenerator random() {
            return worker.random();
        }

        @Override
        public boolean evaluate(Candidate<G> candidate) {
            return note(worker.evaluate(candidate), candidate);
        }

        @Override
        public boolean evaluateMove(Candidate<G> candidate, Move<G> move) {
            return note(worker.evaluateMove(candidate, move), candidate);
        }

        private boolean note(boolean evaluated, Candidate<G> candidate) {
            if (evaluated) {
                best = better(best, ranked(candidate));
            }
            return evaluated;
        }

        @Override
        public void keepMove() {
            worker.keepMove();
        }

        @Override
        public boolean isOver() {
            return worker.isOver();
        }

        @Override
        public long evaluationsLeft() {
            return worker.evaluationsLeft();
        }
    }
}
