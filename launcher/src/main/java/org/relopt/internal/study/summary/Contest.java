package org.relopt.internal.study.summary;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.relopt.internal.study.statistics.Spread;
import org.relopt.internal.study.statistics.Ties;
import org.relopt.internal.study.store.Plan;
import org.relopt.internal.study.store.StudyFolder;

/**
 * The runs on one instance.
 *
 * @param runs by label, for the optimizers that have any
 * @param best the best run; the attempt at a proof counts only if it succeeded, as it depends on the clock
 */
record Contest(Plan.Case instance, Map<String, List<RunFigures>> runs, Optional<RunFigures> best, boolean proved) {
    /** Up to here the score of a probability is that of the unwanted outcome, and so is linear in the objective. */
    private static final double LINEAR_SCORES = 0.5;

    static Contest of(Plan.Case instance, Plan plan, StudyFolder folder) {
        Map<String, List<RunFigures>> runs = new LinkedHashMap<>();
        instance.setups()
                .forEach((label, setup) -> runs.put(
                        label,
                        folder.runs(setup, plan)
                                .map(run -> RunFigures.of(run, instance.objective()))
                                .toList()));
        runs.values().removeIf(List::isEmpty);
        Optional<RunFigures> proof = instance.proof()
                .flatMap(setup -> folder.find(setup, Plan.PROOF_SEED))
                .map(run -> RunFigures.of(run, instance.objective()))
                .filter(RunFigures::proved);
        List<RunFigures> designs = Stream.concat(
                        proof.stream(), runs.values().stream().flatMap(List::stream))
                .filter(RunFigures::hasDesign)
                .toList();
        Optional<RunFigures> best = designs.stream().min(Comparator.comparingDouble(RunFigures::score));
        // A proof that another run beats is no proof.
        boolean proved = designs.stream()
                .anyMatch(run -> run.proved() && best.orElseThrow().isMatchedBy(run.score()));
        return new Contest(instance, runs, best, proved);
    }

    Optional<Reference> reference() {
        return published().map(Reference.class::cast).or(() -> best.map(Reference.Found::new));
    }

    private Optional<Reference.Published> published() {
        return instance.published().map(text -> new Reference.Published(new BigDecimal(text), instance.maximizes()));
    }

    /** Whether the reference is the proved optimum. */
    boolean provesReference() {
        return proved
                && published().stream()
                        .allMatch(value -> value.isPrintedFor(best.orElseThrow().objective()));
    }

    /** How the published value, if there is one, stands to the best design of the study. */
    Optional<Summary.Published> verdict() {
        return published().map(value -> new Summary.Published(best.map(RunFigures::objective), verdictOn(value)));
    }

    private String verdictOn(Reference.Published value) {
        if (best.filter(run -> value.isReachedBy(run.objective(), run.score())).isEmpty()) {
            return proved ? "better than the proved optimum" : "not reached";
        }
        return value.isPrintedFor(best.orElseThrow().objective()) ? "reached" : "beaten";
    }

    List<RunFigures> runsOf(String label) {
        return runs.getOrDefault(label, List.of());
    }

    double[] scores(String label) {
        return runsOf(label).stream().mapToDouble(RunFigures::score).toArray();
    }

    private DoubleStream ofDesigns(String label, ToDoubleFunction<RunFigures> figure) {
        return runsOf(label).stream().filter(RunFigures::hasDesign).mapToDouble(figure);
    }

    int feasible(String label) {
        return (int) ofDesigns(label, RunFigures::score).count();
    }

    int optimal(String label) {
        return (int) runsOf(label).stream()
                .filter(run -> run.hasDesign() && reference().orElseThrow().isReachedBy(run.objective(), run.score()))
                .count();
    }

    DoubleStream errors(String label) {
        return ofDesigns(label, run -> reference().orElseThrow().errorOf(run.objective(), run.score()));
    }

    /** Runs that tie with the best take its value, so that rounding does not show as a deviation. */
    Optional<Spread> objective(String label) {
        ToDoubleFunction<RunFigures> value = run -> best.filter(leader -> leader.isMatchedBy(run.score()))
                .orElse(run)
                .objective();
        return Spread.of(ofDesigns(label, value).toArray(), instance.maximizes());
    }

    DoubleStream seconds(String label) {
        return runsOf(label).stream().filter(run -> run.fault().isEmpty()).mapToDouble(RunFigures::seconds);
    }

    private double shareWithoutDesign(String label) {
        return 1 - (double) feasible(label) / runsOf(label).size();
    }

    /** The mean objectives of some optimizers, on one scale where lower is better and that keeps precision near 1. */
    private double[] meanLosses(List<String> labels) {
        boolean linear = labels.stream()
                .flatMapToDouble(label -> ofDesigns(label, RunFigures::score))
                .allMatch(score -> score <= LINEAR_SCORES);
        ToDoubleFunction<RunFigures> loss =
                linear ? RunFigures::score : run -> instance.maximizes() ? -run.objective() : run.objective();
        return labels.stream()
                .mapToDouble(label -> ofDesigns(label, loss).average().orElse(0))
                .toArray();
    }

    /** Numbers that order some optimizers, least first: by how often they found no design, then by mean objective. */
    double[] order(List<String> labels) {
        double[] byShare =
                Ties.ranks(labels.stream().mapToDouble(this::shareWithoutDesign).toArray());
        double[] byMean = Ties.ranks(meanLosses(labels));
        double[] order = new double[labels.size()];
        Arrays.setAll(order, index -> 2 * labels.size() * byShare[index] + byMean[index]);
        return order;
    }

    /** How much better the first is, in that same order, on a scale that is common to all instances. */
    double lead(String first, String second) {
        double shares = shareWithoutDesign(second) - shareWithoutDesign(first);
        if (shares != 0) {
            // Beyond 2, which no relative difference passes.
            return shares + Math.copySign(2, shares);
        }
        double[] means = meanLosses(List.of(first, second));
        return Ties.same(means[0], means[1])
                ? 0
                : (means[1] - means[0]) / Math.max(Math.abs(means[0]), Math.abs(means[1]));
    }
}
