package org.relopt.optimizer.seriesexact.internal.search;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.relopt.api.Candidate;
import org.relopt.api.Search;
import org.relopt.optimizer.seriesexact.internal.formulate.Formulation;
import org.relopt.optimizer.seriesexact.internal.formulate.Halt;
import org.relopt.optimizer.seriesexact.internal.formulate.Option;
import org.relopt.optimizer.seriesexact.internal.list.Sizes;
import org.relopt.optimizer.seriesexact.internal.list.StageReader;
import org.relopt.optimizer.seriesexact.internal.relax.HazardBox;
import org.relopt.optimizer.seriesexact.internal.relax.Subproblem;

/** One run: the stages as far as they are read, and the way to the host. */
public final class Session<G> {
    public final Formulation<G> formulation;
    public final Sizes sizes;
    public final StageReader[] stages;

    private final Search<G> search;
    private final Candidate<G> candidate;
    private Subproblem whole;
    private boolean risingLevels;

    private Session(Search<G> search, Function<Runnable, Formulation<G>> formulate, Sizes sizes) {
        this.search = search;
        this.sizes = sizes;
        formulation = formulate.apply(this::check);
        stages = new StageReader[formulation.stages()];
        candidate = search.newCandidate();
        whole = new Subproblem(new Option[0][], formulation.resources(), formulation.levels());
    }

    /**
     * Searches for the optimum.
     *
     * @param formulate is given a check to run often, which halts it once the search is over
     */
    public static <G> void findOptimum(Search<G> search, Function<Runnable, Formulation<G>> formulate, Sizes sizes) {
        Halt.catching(() -> new OptimumSearch(new Session<>(search, formulate, sizes)).run());
    }

    /** Searches for the front, with arguments as for {@link #findOptimum}. */
    public static <G> void findFront(Search<G> search, Function<Runnable, Formulation<G>> formulate, Sizes sizes) {
        Halt.catching(() -> new FrontSearch(new Session<>(search, formulate, sizes)).run());
    }

    void open() {
        for (int index = 0; index < stages.length; index++) {
            stages[index] = new StageReader(formulation, index, sizes, this::check);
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
        whole = new Subproblem(options, formulation.resources(), formulation.levels());
        risingLevels = whole.hasRisingLevels();
    }

    /** Every option and stand-in known. */
    Subproblem whole() {
        return whole;
    }

    /** A box that holds every design. */
    HazardBox newBox() {
        return new HazardBox(formulation.levels(), risingLevels);
    }

    /** Halts the run if the search is over. */
    public void check() {
        if (search.isOver()) {
            throw new Halt();
        }
    }

    /** Has the host evaluate a design without stand-ins, and says whether it meets the goal's limits. */
    public boolean offer(Option[] design) {
        for (int stage = 0; stage < design.length; stage++) {
            formulation.write(stage, Objects.requireNonNull(design[stage].choice()), candidate.genome());
        }
        boolean[] evaluated = new boolean[1];
        search.parallel(1, worker -> evaluated[0] = worker.evaluate(candidate));
        if (!evaluated[0] || (!candidate.isFeasible() && formulation.reliesOn(whole.totals(design)))) {
            throw new Halt();
        }
        return candidate.isFeasible();
    }

    /** The objective of the best feasible design from before this run, or infinity. */
    double objectiveToBeat() {
        Optional<Candidate<G>> best = search.best();
        return best.isPresent() && best.get().isFeasible()
                ? formulation.objectiveOf(best.get().values())
                : Double.POSITIVE_INFINITY;
    }

    /** States that no feasible design that is still unknown has an objective below this. */
    public void bound(double objective) {
        search.bound(formulation.scoreAt(Math.max(0, formulation.below(formulation.objective(), objective))));
    }

    void prove() {
        search.prove();
    }
}
