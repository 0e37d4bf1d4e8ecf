package org.relopt.threestate.internal.evaluate;

import java.util.Arrays;

/** Whether a subsystem scores its required points: both probabilities, each a sum of positive terms. For one thread. */
public final class Survival {
    public double reliability;
    public double unreliability;

    private final Rates rates = new Rates();
    private final UnitState unit = new UnitState();

    /** The probability of each score that falls short, after two zeros that spare the loop its edge cases. */
    private double[] scores = new double[0];

    /** Solves one stage of a design at a time. */
    public void solve(Stage stage, int[] genome, double time) {
        solve(stage, genome[stage.offset], stage.rates(genome, rates), time);
    }

    public void solve(Stage stage, int units, Rates at, double time) {
        unit.solve(at, time);
        combine(unit, units, stage.subsystem.requiredPoints());
    }

    /** Solves for units in the {@linkplain UnitState#solveExtreme extreme state} at the end of the mission. */
    public void solveExtreme(Stage stage, int units, Rates at, double otherDegrade) {
        unit.solveExtreme(at, otherDegrade, stage.missionTime);
        combine(unit, units, stage.subsystem.requiredPoints());
    }

    public void combine(UnitState state, int units, int requiredPoints) {
        if (requiredPoints > 2 * units) {
            reliability = 0;
            unreliability = 1;
            return;
        }
        int top = requiredPoints + 1;
        if (scores.length <= top) {
            scores = new double[top + 1];
        }
        Arrays.fill(scores, 0, top + 1, 0);
        scores[2] = 1;
        double enough = 0;
        for (int added = 0; added < units; added++) {
            enough += scores[top] * (state.full + state.half) + scores[top - 1] * state.full;
            for (int score = Math.min(top, 2 * added + 4); score >= 2; score--) {
                scores[score] =
                        scores[score] * state.failed + scores[score - 1] * state.half + scores[score - 2] * state.full;
            }
        }
        double tooFew = 0;
        for (int score = 2; score <= top; score++) {
            tooFew += scores[score];
        }
        // The smaller one is the more precise, and the larger one loses nothing by following from it.
        reliability = enough < tooFew ? enough : 1 - tooFew;
        unreliability = enough < tooFew ? 1 - enough : tooFew;
    }

    /** Minus the logarithm of the reliability, which adds up along a series. */
    public double hazard() {
        return unreliability < 0.5 ? -Math.log1p(-unreliability) : -Math.log(reliability);
    }
}
