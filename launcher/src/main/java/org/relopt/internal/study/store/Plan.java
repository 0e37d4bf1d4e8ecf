package org.relopt.internal.study.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.Default;
import org.relopt.api.Range;

/**
 * Which recorded runs make up a study. With them it is all that a summary needs: no plugin and no instance file.
 *
 * @param budget in words
 * @param tolerance the relative error at which a run has reached the target
 * @param optimizers their labels
 * @param warnings what was doubtful in the study and its instances
 */
public record Plan(
        int format,
        String name,
        String budget,
        long firstSeed,
        @Range(min = 1, max = MOST_RUNS) int seeds,
        String baseline,
        double tolerance,
        List<String> optimizers,
        List<Case> instances,
        @Default List<String> warnings) {
    public static final int MOST_RUNS = 1_000_000;

    /** The seed of the run that tries to prove an instance's optimum. */
    public static final long PROOF_SEED = 1;

    /**
     * One instance with one goal.
     *
     * @param group the entry of the study file that it comes from
     * @param goal in words
     * @param proof the setup of the run that tries to prove the optimum
     * @param setups the setup of each optimizer that fits, by label
     * @param skipped why each of the others does not, by label
     * @param published the reference that the study gives, with the digits that it was written with
     */
    public record Case(
            String name,
            String group,
            String model,
            String goal,
            String objective,
            boolean maximizes,
            Optional<String> proof,
            Map<String, String> setups,
            Map<String, String> skipped,
            Optional<String> published) {}

    /** How many runs it asks for, without the proofs. */
    public int runs() {
        return seeds * instances.stream().mapToInt(one -> one.setups().size()).sum();
    }
}
