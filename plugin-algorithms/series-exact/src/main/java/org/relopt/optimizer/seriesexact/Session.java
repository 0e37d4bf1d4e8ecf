package org.relopt.optimizer.seriesexact;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.relopt.api.Candidate;
import org.relopt.api.Search;
import org.relopt.api.Series;

/** One run: the stages as far as they are read, and the way to the host. */
final class Session<G> {
    final Series<G> series;
    final Target target;
    final Scale scale;
    final double[] seriesWeights;
    final Levels levels;
    final Stage[] stages;

    private final Search<G> search;
    private final Candidate<G> candidate;
    private Core whole;
    private boolean risingLevels;

    Session(Search<G> search, Target target, Scale scale) {
        this.search = search;
        this.scale = scale;
        this.target = target;
        series = search.problem().series().orElseThrow();
        seriesWeights = series.levelWeights();
        // A lone stage is multiplied with nothing, so its levels can be summed at once.
        levels = new Levels(series.stages() > 1 && target.needsHazard ? seriesWeights : new double[] {1});
        stages = new Stage[series.stages()];
        candidate = search.newCandidate();
        whole = new Core(new Option[0][], target.hazard, levels);
    }

    void open() {
        for (int index = 0; index < stages.length; index++) {
            stages[index] = new Stage(this, index);
            stages[index].open();
        }
        gather();
    }

    /** Reads more options of some stages. What each reads does not depend on the thread that does it. */
    void deepen(List<Integer> shallow, double[] prices) {
        AtomicInteger finished = new AtomicInteger();
        search.parallel(shallow.size(), worker -> {
            if (Halt.catching(() -> stages[shallow.get(worker.index())].deepen(prices))) {
                finished.incrementAndGet();
            }
        });
        if (finished.get() < shallow.size()) {
            throw new Halt();
        }
        gather();
    }

    private void gather() {
        Option[][] options = new Option[stages.length][];
        for (int index = 0; index < stages.length; index++) {
            options[index] = stages[index].options();
        }
        whole = new Core(options, target.hazard, levels);
        risingLevels = whole.hasRisingLevels();
    }

    /** Every option and stand-in known. */
    Core whole() {
        return whole;
    }

    /** A box that holds every design. */
    Box newBox() {
        return new Box(levels, risingLevels);
    }

    /** Halts the run if the search is over. */
    void check() {
        if (search.isOver()) {
            throw new Halt();
        }
    }

    /** Has the host evaluate a design without stand-ins, and says whether it meets the goal's limits. */
    boolean offer(Option[] design) {
        for (int stage = 0; stage < design.length; stage++) {
            series.write(stage, Objects.requireNonNull(design[stage].choice()), candidate.genome());
        }
        boolean[] evaluated = new boolean[1];
        search.parallel(1, worker -> evaluated[0] = worker.evaluate(candidate));
        if (!evaluated[0]) {
            throw new Halt();
        }
        return candidate.isFeasible();
    }

    /** The objective of the best feasible design from before this run, or infinity. */
    double objectiveToBeat() {
        Optional<Candidate<G>> best = search.best();
        return best.isPresent() && best.get().isFeasible()
                ? target.objectiveOf(search.ranking(), best.get().values())
                : Double.POSITIVE_INFINITY;
    }

    /** States that no feasible design that is still unknown has an objective below this. */
    void bound(double objective) {
        search.bound(search.ranking().score(target.valuesAt(Math.max(0, target.below(target.objective, objective)))));
    }

    void prove() {
        search.prove();
    }
}
