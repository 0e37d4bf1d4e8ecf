package org.relopt.internal.study.summary;

import java.util.List;
import java.util.Optional;
import org.relopt.internal.study.statistics.Spread;

/**
 * What a study shows. Its components are the fields of the JSON output, so they may be added to but not changed.
 * Optimizers go by their labels. Errors and rates are fractions; improvements are percentages, as in the papers.
 *
 * @param budget in words, as in "100,000 evaluations a run"
 * @param planned the runs that the study asks for
 * @param finished those that are recorded, failed ones included
 * @param standings over all instances, in the order of {@code optimizers}
 * @param groups the same for each entry of the study file, if there are several and they hold several instances
 * @param pairs signed-rank tests across the instances; none if there is only one instance
 */
public record Summary(
        String name,
        String budget,
        int seeds,
        int planned,
        int finished,
        List<String> optimizers,
        String baseline,
        List<Standing> standings,
        List<Group> groups,
        Optional<Friedman> friedman,
        List<PairTest> pairs,
        List<InstanceSummary> instances,
        List<Skipped> skipped,
        List<Failure> failures) {

    /** The level at which a test counts as significant. */
    public static final double SIGNIFICANCE = 0.05;

    /**
     * One optimizer over several instances: the A, M, O and T of the complex-network paper.
     *
     * @param averageError over the runs that found a feasible design
     * @param optimalityRate the share of runs that reached the reference, on the instances that have one
     */
    public record Standing(
            String optimizer,
            int runs,
            int feasible,
            Optional<Double> averageError,
            Optional<Double> maximumError,
            Optional<Double> optimalityRate,
            Optional<Double> meanSeconds,
            Optional<Double> meanRank) {}

    /** The standings on one file with its variants, one folder or one generated set. */
    public record Group(String name, List<Standing> standings) {}

    /**
     * Friedman's test of whether the mean ranks differ.
     *
     * @param over what the blocks are: "instances" or "seeds"
     */
    public record Friedman(String over, int blocks, double chiSquare, int degreesOfFreedom, double p) {}

    /**
     * A two-sided rank test of two optimizers.
     *
     * @param size how many runs, or instances, it rests on
     * @param holm the p-value after Holm's correction for all the pairs in its list
     * @param effect from -1 to 1, positive where the first is better: the rank-biserial correlation, which on one
     *     instance is Cliff's delta
     */
    public record PairTest(String first, String second, int size, double p, double holm, double effect) {
        /** The better of the two, if the difference is significant. */
        public Optional<String> winner() {
            return holm < SIGNIFICANCE ? Optional.of(effect > 0 ? first : second) : Optional.empty();
        }
    }

    /**
     * One instance with one goal.
     *
     * @param goal in words
     * @param objective the name of the goal's metric
     * @param reference the published value if the study gives one, or else the best design's, if there is any
     * @param proved whether the reference is the proved optimum
     * @param results one for each optimizer with a finished run
     * @param pairs Mann-Whitney tests
     */
    public record InstanceSummary(
            String name,
            String model,
            String goal,
            String objective,
            boolean maximizes,
            Optional<Double> reference,
            boolean proved,
            Optional<Published> published,
            List<Performance> results,
            List<PairTest> pairs) {}

    /**
     * What the study found of a published reference.
     *
     * @param bestFound by any run or by the proof
     * @param verdict "reached", "beaten", "not reached" or "better than the proved optimum"
     */
    public record Published(Optional<Double> bestFound, String verdict) {}

    /**
     * One optimizer on one instance.
     *
     * @param optimal the runs that reached the reference
     * @param objective of the runs that found a feasible design
     * @param seconds of the runs that did not fail
     * @param objectiveGain over the baseline: MPCI
     * @param timeGain over the baseline: MPTI
     */
    public record Performance(
            String optimizer,
            int runs,
            int feasible,
            int optimal,
            Optional<Spread> objective,
            Optional<Spread> seconds,
            Optional<Gain> objectiveGain,
            Optional<Gain> timeGain,
            Optional<Double> averageError,
            Optional<Double> maximumError,
            ToTarget toTarget,
            List<Checkpoint> convergence) {}

    /** By how many per cent the best, the mean and the worst are better than the baseline's. */
    public record Gain(Optional<Double> best, Optional<Double> mean, Optional<Double> worst) {}

    /**
     * How soon runs came within the study's tolerance of the reference.
     *
     * @param medianEvaluations among the runs that did
     * @param expectedEvaluations of all runs, up to the target or their end, divided by the number that reached it
     */
    public record ToTarget(int reached, Optional<Double> medianEvaluations, Optional<Double> expectedEvaluations) {}

    /**
     * A point of a convergence curve, which starts once most runs have a feasible design and is level between points.
     *
     * @param best the best objective that any run had by then
     * @param worst empty while some run has no feasible design
     */
    public record Checkpoint(long evaluations, double best, double median, Optional<Double> worst) {}

    /** A pair that does not fit. */
    public record Skipped(String instance, String optimizer, String reason) {}

    /** The runs of one pair that failed, with the seed and the message of the first. */
    public record Failure(String instance, String optimizer, int runs, long seed, String message) {}
}
