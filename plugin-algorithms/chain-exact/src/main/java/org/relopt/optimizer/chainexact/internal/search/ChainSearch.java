package org.relopt.optimizer.chainexact.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.relopt.api.Allowance;
import org.relopt.api.Candidate;
import org.relopt.api.Fit;
import org.relopt.api.Metric;
import org.relopt.api.Optimizer;
import org.relopt.api.Ranking;
import org.relopt.api.Search;
import org.relopt.kit.internal.chain.CompiledChain;
import org.relopt.kit.internal.chain.CompletionTable;
import org.relopt.kit.internal.chain.Criterion;
import org.relopt.kit.internal.search.SearchTeam;
import org.relopt.kit.internal.search.Target;
import org.relopt.optimizer.chainexact.internal.bound.Lagrangian;
import org.relopt.optimizer.chainexact.internal.bound.Relaxation;

/**
 * One run. It builds ever tighter bounds until the tree that they leave costs less than the next would, and then searches
 * that tree. If even the last leaves too much, it raises the bound by iterative deepening (Korf 1985). All amounts are
 * {@linkplain Lagrangian efforts}, never times, so runs are repeatable.
 *
 * @param <G> the genome
 */
public final class ChainSearch<G> {
    /** For the tables without prices in turn, and for the trees that they leave. */
    private static final double[] TABLE_EFFORTS = {4e5, 3e6, 2e7};

    /** A later table is built only if it tells all kinds apart and has this width. Else prices do more for less. */
    private static final int USEFUL_WIDTH = 6;

    /** The heuristic's effort, as a share of that of the next bounds. */
    private static final double HEURISTIC_SHARE = 0.25;

    /** For each relaxation in turn. */
    private static final double[] RELAXATION_EFFORTS = {8e5, 4e6, 1.2e7, 3e7};

    /** The relaxation before the last gives way to a short pass if the tree costs so many times the last. */
    private static final double FAR = 30;

    /** A search that was expected to be short is given up at this multiple of its allowance. */
    private static final double OVERRUN = 4;

    /** If a relaxation shrinks the tree by less, the trouble is ties or limits, which only the tables can see. */
    private static final double LEAST_GAIN = 3;

    /** Each pass of the deepening may take so many times the last. */
    private static final double GROWTH = 3;

    /** From this effort for a proof on, other methods get their turn. It is days. */
    private static final double HOPELESS = 1e13;

    /** From this effort on they get it at once, since finer relaxations would gain little. */
    private static final double OUT_OF_REACH = 1e24;

    /** A tree of less effort is not worth sharing among threads. */
    private static final double SMALL = 3e4;

    private static final int BISECTIONS = 6;
    private static final int FIRST_POPULATION = 32;
    private static final int POPULATION = 400;

    private final Search<G> search;
    private final Ranking ranking;
    private final SearchTeam team;
    private final Sweeps<G> sweeps;
    private final double[] tableEfforts;
    private final double[] relaxationEfforts;

    /** Of the tables in use. */
    private double tableEffort;

    public ChainSearch(Search<G> search) {
        this(search, 1);
    }

    /** With all efforts scaled down, small problems go through every phase. */
    ChainSearch(Search<G> search, double scale) {
        this.tableEfforts =
                Arrays.stream(TABLE_EFFORTS).map(effort -> scale * effort).toArray();
        this.relaxationEfforts =
                Arrays.stream(RELAXATION_EFFORTS).map(effort -> scale * effort).toArray();
        this.search = search;
        this.ranking = search.ranking();
        this.team = new SearchTeam(search);
        this.sweeps = new Sweeps<>(search, scale * SMALL);
    }

    public void run() {
        if (search.best().isEmpty()) {
            // So that there is a design to show, however early the run ends and even if none is feasible.
            search.parallel(1, worker -> {
                Candidate<G> any = search.newCandidate();
                search.problem().encoding().randomize(any.genome(), worker.random());
                worker.evaluate(any);
            });
        }
        team.unlessOver(() -> {
            CompiledChain<G> chain = new CompiledChain<>(
                    search.problem().chain().orElseThrow(), search.problem().metrics(), ranking);
            objective(chain).ifPresent(objective -> solve(new Bounds<>(chain, List.of(), objective, Optional.empty())));
        });
    }

    /** Of a probability and its complement it takes the smaller in the best design, which is the more precise. */
    private Optional<Criterion> objective(CompiledChain<G> chain) {
        int metric = ranking.indexOf(ranking.goal().objective());
        int sign = ranking.goal().maximizes() ? -1 : 1;
        Metric measured = search.problem().metrics().get(metric);
        return measured.complement().isPresent() && bestMetrics()[metric] > 0.5
                ? chain.criterion(ranking.indexOf(measured.complement().get()), -sign, team)
                : chain.criterion(metric, sign, team);
    }

    private double[] bestMetrics() {
        return search.best().orElseThrow().values();
    }

    private void solve(Bounds<G> none) {
        Bounds<G> bounds = none;
        double useful = effortOfAnExactTable(none, USEFUL_WIDTH);
        if (useful > TABLE_EFFORTS[TABLE_EFFORTS.length - 1] && !Lagrangian.isAffordable(none.objective())) {
            withTables(none, tableEfforts[0]);
            return;
        }
        for (double effort : tableEfforts) {
            if (effort == tableEfforts[0] || effort >= useful) {
                bounds = withTables(bounds, effort);
                sweeps.beam(bounds, FIRST_POPULATION / 4);
                double size = sweeps.size(bounds, Double.POSITIVE_INFINITY, FIRST_POPULATION);
                if (size * bounds.effortOfAChild() > effort) {
                    size = sizeAfterHeuristic(bounds, effort);
                }
                double allowance = Math.max(effort, Math.min(useful, tableEfforts[1]));
                if (proves(bounds, size, allowance) || sweeps.budget() <= 0) {
                    return;
                }
            }
        }
        Criterion objective = objective(none.chain()).orElseThrow();
        Optional<Lagrangian> lagrangian = Lagrangian.of(objective, objective.valueOf(bestMetrics()), team);
        if (lagrangian.isPresent()) {
            tighten(bounds.with(lagrangian.get().priced(), Optional.empty()), lagrangian.get());
        }
    }

    /** Gives the best heuristic installed a turn: each percent that the best design lacks multiplies the tree. */
    private double sizeAfterHeuristic(Bounds<G> bounds, double effort) {
        // A move of a heuristic redoes about a quarter of the chain.
        double effortOfAMove =
                1 + bounds.effortOfAStep() * bounds.chain().stock().items() / 4;
        long evaluations = (long) Math.min(HEURISTIC_SHARE * effort / effortOfAMove, search.evaluationsLeft() / 4.0);
        search.optimizers().stream()
                .filter(optimizer -> !fitOf(optimizer).isExact())
                .max(Comparator.comparingInt(optimizer -> fitOf(optimizer).priority()))
                .ifPresent(heuristic -> search.delegate(
                        heuristic,
                        Allowance.UNLIMITED.withEvaluations(evaluations).asBudget()));
        return sweeps.size(bounds, Double.POSITIVE_INFINITY, POPULATION);
    }

    private Fit fitOf(Optimizer<?> optimizer) {
        return optimizer.accepts(search.problem(), ranking.goal());
    }

    private void tighten(Bounds<G> first, Lagrangian lagrangian) {
        Bounds<G> bounds = first;
        double size = Double.POSITIVE_INFINITY;
        double floor = Double.NEGATIVE_INFINITY;
        for (int level = 0; level < relaxationEfforts.length; level++) {
            if (level == relaxationEfforts.length - 2
                    && size * bounds.effortOfAChild() > FAR * relaxationEfforts[level + 1]) {
                // The last relaxation takes long, and a bound should not have to wait for it.
                if (Double.isNaN(pass(bounds, floor, tableEfforts[1] / 2))) {
                    return;
                }
                continue;
            }
            Relaxation relaxation = lagrangian.relax(relaxationEfforts[level], cutoff(bounds), team);
            bounds = bounds.with(lagrangian.priced(), Optional.of(relaxation));
            floor = lagrangian.root(relaxation);
            report(bounds, floor);
            sweeps.beam(bounds, (int) Math.min(POPULATION, relaxationEfforts[level] / effortOfADive(bounds) / 8) + 1);

            double before = size;
            size = sweeps.size(bounds, Double.POSITIVE_INFINITY, POPULATION);
            double allowance = relaxationEfforts[Math.min(level + 1, relaxationEfforts.length - 1)];
            if (size * bounds.effortOfAChild() > allowance / 4) {
                size = sizeAfterHeuristic(bounds, allowance / 4);
            }
            boolean tooLarge = size * bounds.effortOfAChild() > allowance;
            boolean stalled = size * LEAST_GAIN > before && effortOfAnExactTable(bounds, 1) <= relaxationEfforts[level];
            if (tooLarge
                    && relaxationEfforts[level] > tableEffort
                    && (stalled || !ranking.goal().limits().isEmpty())) {
                bounds = withTables(bounds, relaxationEfforts[level]);
                sweeps.beam(bounds, POPULATION);
                size = sweeps.size(bounds, Double.POSITIVE_INFINITY, POPULATION);
            }
            if (proves(bounds, size, allowance) || sweeps.budget() <= 0 || size > OUT_OF_REACH) {
                return;
            }
        }
        deepen(bounds, floor);
    }

    private static double effortOfAnExactTable(Bounds<?> bounds, int width) {
        return CompletionTable.exactWork(bounds.objective(), width) / Lagrangian.WORK_OF_A_UNIT;
    }

    private static double effortOfADive(Bounds<?> bounds) {
        return bounds.effortOfAChild()
                * (1.0 + bounds.chain().stock().items())
                * (1.0 + bounds.chain().stock().kinds());
    }

    private Bounds<G> withTables(Bounds<G> bounds, double effort) {
        tableEffort = effort;
        double work = Math.min(CompiledChain.MOST_WORK, effort * Lagrangian.WORK_OF_A_UNIT);
        Bounds<G> tabled = bounds.with(bounds.chain().tables(work, team));
        reportScore(sweeps.alone(tabled, Double.POSITIVE_INFINITY, Explorer::rootScore));
        return tabled;
    }

    /** Searches the whole tree if its size seems to be within an allowance. */
    private boolean proves(Bounds<G> bounds, double size, double allowance) {
        double children = allowance / bounds.effortOfAChild();
        if (size > children || !sweeps.exhaust(bounds, Double.POSITIVE_INFINITY, size, OVERRUN * children)) {
            return false;
        }
        search.prove();
        return true;
    }

    private void deepen(Bounds<G> bounds, double root) {
        double floor = root;
        for (double effort = tableEfforts[1]; !Double.isNaN(floor) && sweeps.budget() > 0; effort *= GROWTH) {
            double whole = sweeps.size(bounds, Double.POSITIVE_INFINITY, POPULATION) * bounds.effortOfAChild();
            floor = pass(bounds, floor, whole <= GROWTH * effort ? Double.POSITIVE_INFINITY : effort);
            if (whole > HOPELESS) {
                return;
            }
        }
    }

    /** Searches below a threshold that takes about an effort. Returns that threshold, or NaN if the run is at an end. */
    private double pass(Bounds<G> bounds, double floor, double effort) {
        double children = effort / bounds.effortOfAChild();
        double threshold = Double.isFinite(effort) ? threshold(bounds, floor, children) : Double.POSITIVE_INFINITY;
        if (!sweeps.exhaust(bounds, threshold, children, Double.POSITIVE_INFINITY)) {
            return Double.NaN;
        }
        if (threshold >= cutoff(bounds)) {
            search.prove();
            return Double.NaN;
        }
        report(bounds, threshold);
        return threshold;
    }

    /** About the highest threshold whose tree has so many children. */
    private double threshold(Bounds<G> bounds, double floor, double children) {
        double low = floor;
        double high = Math.min(cutoff(bounds), floor + Math.abs(floor) + Double.MIN_NORMAL);
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (sweeps.size(bounds, middle, POPULATION / 2) <= children) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private double cutoff(Bounds<G> bounds) {
        return search.best()
                .filter(Candidate::isFeasible)
                .map(best -> bounds.cutoffAt(best.values()))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** States that no better design than the best has a priced value below this. */
    private void report(Bounds<G> bounds, double value) {
        double[] low = new double[search.problem().metrics().size()];
        double[] high = new double[low.length];
        Arrays.fill(high, Double.POSITIVE_INFINITY);
        bounds.objective().narrow(value - bounds.objective().roundingAt(value), low, high);
        reportScore(ranking.bestScore(low, high));
    }

    private void reportScore(double score) {
        Target target = new Target(ranking, search.problem().metrics());
        double bound = search.best().map(target::after).orElse(target).overallBound(score);
        if (Double.isFinite(bound)) {
            search.bound(bound);
        }
    }
}
