package org.relopt.internal.explain;

import org.relopt.api.explain.PartRisk;

/**
 * How much one part matters to the system's failure. A ratio of 0 to 0 is undefined and held as NaN; any other ratio
 * to 0 is infinite.
 *
 * @param failure the probability that the part fails
 * @param birnbaum how much likelier the system is to fail with the part failed than with it perfect
 * @param criticality the share of the system's risk that a perfect part would remove
 * @param achievementWorth the factor by which the risk rises if the part has failed
 * @param reductionWorth the factor by which the risk falls if the part never fails
 */
public record Importance(
        String part,
        double failure,
        double birnbaum,
        double criticality,
        double achievementWorth,
        double reductionWorth) {

    /** Two probabilities that differ by less than this fraction differ by rounding alone. */
    private static final double ROUNDING = 1e-14;

    static Importance of(PartRisk risk) {
        double ifFailed = risk.systemFailureIfFailed();
        double ifPerfect = risk.systemFailureIfPerfect();
        double system = risk.failure() * ifFailed + (1 - risk.failure()) * ifPerfect;
        double birnbaum = Math.abs(ifFailed - ifPerfect) <= ROUNDING * ifFailed ? 0 : ifFailed - ifPerfect;
        return new Importance(
                risk.part(),
                risk.failure(),
                birnbaum,
                birnbaum * risk.failure() / system,
                ifFailed / system,
                system / ifPerfect);
    }
}
