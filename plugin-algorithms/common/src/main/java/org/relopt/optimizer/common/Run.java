package org.relopt.optimizer.common;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Candidate;
import org.relopt.api.Encoding;
import org.relopt.api.Search;
import org.relopt.api.Worker;

/**
 * One of the independent {@link Runs} of a metaheuristic, on one thread. Methods that evaluate return false once the
 * run is over.
 *
 * @param <G> the genome
 */
public final class Run<G> {
    private static final int START_SAMPLES = 8;

    private final Search<G> search;
    private final Worker<G> worker;
    private final Encoding<G> encoding;
    private final int runs;
    private final boolean spendsTime;
    private final Candidate<G> sample;
    private @Nullable Candidate<G> warmStart;

    Run(Search<G> search, Worker<G> worker, int runs) {
        this.runs = runs;
        this.search = search;
        this.worker = worker;
        this.encoding = search.problem().encoding();
        this.spendsTime = Runs.spendsTime(search);
        this.sample = search.newCandidate();
        // A design that was given to be evaluated may lie outside the search space, where operators are undefined.
        this.warmStart =
                search.best().filter(best -> encoding.isValid(best.genome())).orElse(null);
    }

    /**
     * This run under a further limit of the optimizer's own. The host still ranks by the goal alone.
     *
     * @param violation sees each design that was evaluated, and gives what to add to its violation
     * @since 1.1
     */
    public Run<G> limitedBy(ToDoubleFunction<Candidate<G>> violation) {
        return reranked(design -> design.rank(design.score(), design.violation() + violation.applyAsDouble(design)));
    }

    /**
     * This run with a penalty in place of the goal's limits, so that every design counts as feasible. The host still
     * ranks by the goal.
     *
     * @param penalty sees each design that misses a limit, and gives what to add to its score
     * @since 1.1
     */
    public Run<G> penalizedBy(ToDoubleFunction<Candidate<G>> penalty) {
        return reranked(
                design -> design.rank(design.score() + (design.isFeasible() ? 0 : penalty.applyAsDouble(design)), 0));
    }

    private Run<G> reranked(Consumer<Candidate<G>> rerank) {
        return new Run<>(search, new RerankingWorker<>(worker, rerank), runs);
    }

    /** The search that this is a part of. */
    public Search<G> search() {
        return search;
    }

    /** What this run evaluates with. */
    public Worker<G> worker() {
        return worker;
    }

    /** How many runs there are. This one's number is its worker's index. */
    public int runs() {
        return runs;
    }

    /** The problem's encoding. */
    public Encoding<G> encoding() {
        return encoding;
    }

    /** This run's random stream. */
    public RandomGenerator random() {
        return worker.random();
    }

    /** A new candidate that has not been evaluated. */
    public Candidate<G> newCandidate() {
        return search.newCandidate();
    }

    /** The time left, if that is the only budget. Only then may a search plan by the clock. */
    public Optional<Duration> timeToSpend() {
        return spendsTime ? search.timeLeft() : Optional.empty();
    }

    /**
     * Overwrites a candidate with the best design from before this run, if there is one and it was not taken yet. It
     * comes with its outcome, and nothing is evaluated.
     */
    public boolean takeWarmStart(Candidate<G> design) {
        if (warmStart == null) {
            return false;
        }
        design.copyFrom(warmStart);
        warmStart = null;
        return true;
    }

    /** Overwrites a candidate with a random design, and evaluates it. */
    public boolean draw(Candidate<G> design) {
        encoding.randomize(design.genome(), worker.random());
        return worker.evaluate(design);
    }

    /**
     * Overwrites a candidate with the warm start the first time, and otherwise with the best of a few random designs.
     * It is evaluated last, so moves can follow.
     */
    public boolean start(Candidate<G> design) {
        if (!takeWarmStart(design)) {
            draw(design);
            for (int drawn = 1; drawn < START_SAMPLES && draw(sample); drawn++) {
                if (sample.isBetterThan(design)) {
                    design.copyFrom(sample);
                }
            }
        }
        return worker.evaluate(design);
    }

    /** Overwrites a candidate with another, changed by so many mutations, and evaluates it. */
    public boolean shake(Candidate<G> source, int mutations, Candidate<G> design) {
        encoding.copy(source.genome(), design.genome());
        for (int done = 0; done < mutations; done++) {
            encoding.mutate(design.genome(), worker.random());
        }
        return worker.evaluate(design);
    }
}
