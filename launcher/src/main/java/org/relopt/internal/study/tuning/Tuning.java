package org.relopt.internal.study.tuning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.internal.study.statistics.Spread;

/**
 * The outcome of tuning. Its components are the fields of the JSON output, so they may be added to but not changed.
 *
 * @param budget in words, as in "10,000 evaluations a run"
 * @param response the metric that was fitted
 * @param significant whether the fit explains more than chance would
 * @param optimum where the surface is best: a value for each factor
 * @param recommended the optimum and the fixed parameters, as {@code --param} takes them
 * @param verdict what to make of it, a sentence each
 */
public record Tuning(
        String instance,
        String model,
        String optimizer,
        String budget,
        String response,
        boolean maximizes,
        List<Trial> runs,
        Surface surface,
        boolean significant,
        List<Double> optimum,
        double predicted,
        Map<String, String> recommended,
        Confirmation confirmation,
        List<String> verdict) {

    /**
     * One run of the design.
     *
     * @param values one for each factor
     * @param response a penalty if the run found no feasible design
     */
    public record Trial(List<Double> values, long seed, double response, boolean feasible) {}

    /**
     * The recommended values against the optimizer's defaults, on seeds that the fit has not seen.
     *
     * @param p of a two-sided Mann-Whitney test
     * @param effect Cliff's delta, from -1 to 1; positive where the recommended values are better
     */
    public record Confirmation(Sample recommended, Sample defaults, double p, double effect) {}

    /** The runs of one setting, on consecutive seeds. */
    public record Sample(long firstSeed, int runs, int feasible, Optional<Spread> response) {}
}
