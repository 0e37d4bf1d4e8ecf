package org.relopt.optimizer.genetic;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.relopt.api.Candidate;
import org.relopt.optimizer.common.Penalty;

/**
 * Selection in proportion to fitness. Objectives come in any unit and sign, so fitness is measured within the
 * generation: from 1 for the best feasible design down to a tenth for the worst. The penalty leaves an infeasible
 * design at most a hundredth, and less the further it is outside the limits.
 */
final class Roulette {
    private static final double WORST_FEASIBLE = 0.1;
    private static final double BEST_INFEASIBLE = 0.01;

    private final double[] cumulative;

    Roulette(int size) {
        cumulative = new double[size];
    }

    void weigh(List<? extends Candidate<?>> members) {
        double best = Double.POSITIVE_INFINITY;
        double worst = Double.NEGATIVE_INFINITY;
        double leastViolation = Double.POSITIVE_INFINITY;
        for (int index = 0; index < cumulative.length; index++) {
            Candidate<?> member = members.get(index);
            if (member.isFeasible()) {
                best = Math.min(best, Penalty.finite(member.score()));
                worst = Math.max(worst, Penalty.finite(member.score()));
            } else {
                leastViolation = Math.min(leastViolation, Penalty.finite(member.violation()));
            }
        }
        double total = 0;
        for (int index = 0; index < cumulative.length; index++) {
            Candidate<?> member = members.get(index);
            if (member.isFeasible()) {
                double behind = best == worst ? 0 : (Penalty.finite(member.score()) - best) / (worst - best);
                total += 1 - (1 - WORST_FEASIBLE) * behind;
            } else {
                total += BEST_INFEASIBLE * (leastViolation / Penalty.finite(member.violation()));
            }
            cumulative[index] = total;
        }
    }

    /** The index of a member. */
    int spin(RandomGenerator random) {
        double point = random.nextDouble() * cumulative[cumulative.length - 1];
        int found = Arrays.binarySearch(cumulative, point);
        return found >= 0 ? found : -found - 1;
    }
}
