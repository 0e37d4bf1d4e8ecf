package org.relopt.internal.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.relopt.api.Candidate;
import org.relopt.api.Metric;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.error.PluginException;
import org.relopt.internal.engine.Claims;
import org.relopt.internal.engine.Job;
import org.relopt.internal.engine.JobOutcome;

/**
 * The claims and the designs of all the runs behind one answer, each held against the others. The runs may have
 * different goals, as the points of a front and the terms of a weighted sum have.
 */
final class Ledger {
    /** A new entry meets only the first and the latest so many, since a front may take thousands of runs. */
    private static final int REACH = 100;

    /** Of the magnitudes of a weighted sum's terms, which may cancel. */
    private static final double SUM_ROUNDING = 1e-9;

    /** The values of some designs, of which only the known metrics count. */
    private record Designs(List<Metric> metrics, Set<Metric> known, List<double[]> values) {}

    /** No feasible design scores below {@code floor}, unless a point of the front is as good. */
    private record Claim(Job<?> job, Optimizer<?> optimizer, JobOutcome<?> run, double floor) {}

    private final List<Claim> claims = new ArrayList<>();
    private final List<Designs> designs = new ArrayList<>();
    private Optional<PluginException> refutation = Optional.empty();

    /** The first contradiction. */
    Optional<PluginException> refutation() {
        return refutation;
    }

    boolean hasClaims() {
        return !claims.isEmpty();
    }

    void refute(PluginException fault) {
        refutation = refutation.or(() -> Optional.of(fault));
    }

    void enter(Job<?> job, Optimizer<?> optimizer, JobOutcome<?> run) {
        if (run.failure().isPresent()) {
            return;
        }
        List<double[]> found = new ArrayList<>();
        run.best().ifPresent(best -> found.add(best.values()));
        run.front().forEach(point -> found.add(point.values()));
        offer(job.problem().metrics(), job.wanted(), found);
        double best = run.best()
                .filter(design -> design.isFeasible() && job.second().isEmpty())
                .map(Candidate::score)
                .orElse(Double.POSITIVE_INFINITY);
        double floor = run.proved() ? best : run.bound();
        if (floor > Double.NEGATIVE_INFINITY) {
            Claim claim = new Claim(job, optimizer, run, floor);
            near(designs).forEach(some -> hold(claim, some));
            claims.add(claim);
        }
    }

    void offer(List<Metric> metrics, Set<Metric> known, List<double[]> values) {
        Designs some = new Designs(metrics, known, values);
        near(claims).forEach(claim -> hold(claim, some));
        designs.add(some);
    }

    private static <T> List<T> near(List<T> entries) {
        List<T> near = new ArrayList<>(entries.subList(0, Math.min(REACH, entries.size())));
        near.addAll(entries.subList(Math.max(near.size(), entries.size() - REACH), entries.size()));
        return near;
    }

    private void hold(Claim claim, Designs some) {
        Job<?> job = claim.job;
        if (refutation.isPresent() || !some.known.containsAll(job.wanted())) {
            return;
        }
        Ranking ranking = job.ranking();
        int[] places =
                job.problem().metrics().stream().mapToInt(some.metrics::indexOf).toArray();
        double[] values = new double[places.length];
        for (double[] design : some.values) {
            for (int metric = 0; metric < places.length; metric++) {
                values[metric] = places[metric] < 0 ? Double.NaN : design[places[metric]];
            }
            double score = ranking.score(values);
            if (score < claim.floor
                    && Claims.surelyMeets(ranking, values)
                    && Claims.beats(ranking, score + slack(job.problem(), claim.run, values), claim.floor)) {
                evidence(claim, values).ifPresent(what -> refute(Claims.withdrawn(claim.optimizer, job.model(), what)));
            }
        }
    }

    private static Optional<String> evidence(Claim claim, double[] values) {
        Ranking first = claim.job.ranking();
        if (claim.job.second().isEmpty()) {
            return Optional.of(
                    Claims.beaten(claim.run.proved() ? "proof" : "bound", first, first.score(values), claim.floor));
        }
        Ranking second = claim.job.second().get();
        return Claims.covers(claim.run.front(), first, second, values)
                ? Optional.empty()
                : Optional.of(Claims.missing(first, second, values));
    }

    /** What a score may be off by, beyond the usual margins. */
    static double slack(Problem<?, ?> problem, JobOutcome<?> run, double[] values) {
        double slack = Claims.drift(run.trace());
        if (problem instanceof WeightedProblem<?, ?> weighted) {
            List<String> names = problem.metrics().stream().map(Metric::name).toList();
            slack += SUM_ROUNDING
                    * weighted.sum().terms().stream()
                            .mapToDouble(term -> Math.abs(term.of(values[names.indexOf(term.metric())])))
                            .filter(Double::isFinite)
                            .sum();
        }
        return slack;
    }
}
