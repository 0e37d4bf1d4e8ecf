package org.relopt.rbd.internal.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.InputException;
import org.relopt.rbd.Component;
import org.relopt.rbd.internal.unit.Unit.Law;
import org.relopt.rbd.internal.unit.Unit.Standby;

/** Reads the failure data of one instance's components, and refuses each mix within a row that has no exact model. */
public final class UnitReader {
    private static final String CONSTANT_RATE = "mtbf or failureRate";

    private final Map<Double, WeibullSums> sumsByShape = new HashMap<>();

    /**
     * The unit that a row describes.
     *
     * @param path the row's place, as in {@code components[2]}
     * @param label how a message names it
     */
    public Unit read(Component row, String path, String label) {
        Fields fields = new Fields(row, path, label);
        fields.checkOneLaw();
        Optional<Double> works = row.availability().or(row::reliability);
        boolean fixed = works.isPresent() || row.failureProbability().isPresent();
        double fails = row.failureProbability().orElse(1 - works.orElse(1.0));
        Life life = life(row);
        Law law = fixed
                ? Law.FIXED
                : row.testInterval().isPresent() ? Law.TESTED : row.mttr().isPresent() ? Law.REPAIRED : Law.UNREPAIRED;
        Standby standby = row.standby()
                .map(share -> new Standby(
                        true,
                        share,
                        row.startProbability().orElse(1.0),
                        row.switchReliability().orElse(1.0)))
                .orElse(Standby.ACTIVE);
        Unit unit = new Unit(
                law,
                works.orElse(1 - fails),
                fails,
                life,
                row.mttr().orElse(0.0),
                row.testInterval().orElse(0.0),
                row.coverage().orElse(0.0),
                row.commonCause().orElse(0.0),
                standby);
        fields.checkUpkeep(unit);
        fields.checkStandby(unit);
        return unit;
    }

    private Life life(Component row) {
        if (row.life().isEmpty()) {
            return new Life.Exponential(
                    row.mtbf().map(mtbf -> 1 / mtbf).or(row::failureRate).orElse(0.0));
        }
        double shape = row.shape().orElseThrow();
        double scale = row.scale().orElseThrow();
        if (shape == 1) {
            return new Life.Exponential(1 / scale);
        }
        return row.life().get() == Component.Life.GAMMA
                ? new Life.Gamma(shape, scale)
                : new Life.Weibull(shape, scale, sumsByShape.computeIfAbsent(shape, WeibullSums::new));
    }

    private record Fields(Component row, String path, String label) {
        private void refuseIf(boolean wrong, String field, String fault) {
            if (wrong) {
                throw new InputException(field.isEmpty() ? path : path + "." + field, label + " " + fault);
            }
        }

        void checkOneLaw() {
            List<String> given = new ArrayList<>();
            row.availability().ifPresent(value -> given.add("availability"));
            row.reliability().ifPresent(value -> given.add("reliability"));
            row.failureProbability().ifPresent(value -> given.add("failureProbability"));
            row.mtbf().ifPresent(value -> given.add("mtbf"));
            row.failureRate().ifPresent(value -> given.add("failureRate"));
            row.life().ifPresent(value -> given.add("life"));
            if (given.size() > 1) {
                refuseIf(
                        true, given.get(1), "has both " + given.get(0) + " and " + given.get(1) + "; keep one of them");
            }
            boolean lives = row.life().isPresent();
            refuseIf(
                    !lives && (row.shape().isPresent() || row.scale().isPresent()),
                    row.shape().isPresent() ? "shape" : "scale",
                    "has a shape or a scale, but no life; give life: weibull or life: gamma as its only failure data, or remove them");
            refuseIf(
                    given.isEmpty(),
                    "",
                    "has no failure data; give mtbf, failureRate, life, availability, reliability or failureProbability");
            refuseIf(lives && row.shape().isEmpty(), "life", "has a life with no shape; give shape and scale");
            refuseIf(lives && row.scale().isEmpty(), "life", "has a life with no scale; give shape and scale");
        }

        void checkUpkeep(Unit unit) {
            refuseIf(
                    unit.law() == Law.FIXED && row.mttr().isPresent(),
                    "mttr",
                    "has a fixed probability, which no repair time changes; give " + CONSTANT_RATE
                            + " in its place, or remove mttr");
            refuseIf(
                    row.testInterval().isPresent() && !unit.hasConstantRate(),
                    "testInterval",
                    "has proof tests, which need a constant failure rate; give " + CONSTANT_RATE
                            + " as its failure data, or remove testInterval");
            refuseIf(
                    unit.coverage() > 0 && row.testInterval().isEmpty(),
                    "coverage",
                    "has a coverage, but no proof test to find the other failures; give testInterval, or remove coverage");
        }

        void checkStandby(Unit unit) {
            if (!unit.standby().waits()) {
                String remedy = ", but none of its units waits; add standby: cold, or remove it";
                refuseIf(row.startProbability().orElse(1.0) < 1, "startProbability", "has a startProbability" + remedy);
                refuseIf(
                        row.switchReliability().orElse(1.0) < 1,
                        "switchReliability",
                        "has a switchReliability" + remedy);
                return;
            }
            refuseIf(
                    unit.law() == Law.FIXED,
                    "standby",
                    "has a fixed probability, but standby needs a constant failure rate; give " + CONSTANT_RATE
                            + " in its place, or remove standby");
            refuseIf(
                    unit.law() == Law.TESTED,
                    "standby",
                    "has both standby and testInterval, and there is no exact model of waiting units whose failures stay hidden; remove one of the two");
            refuseIf(
                    !unit.hasConstantRate() && unit.standby().dormancy() > 0,
                    "standby",
                    "has a life, but warm standby needs a constant failure rate; give " + CONSTANT_RATE
                            + " in its place, or use standby: cold");
            refuseIf(
                    !unit.hasConstantRate() && unit.commonCause() > 0,
                    "commonCause",
                    "has a life, but standby with a common cause needs a constant failure rate; give " + CONSTANT_RATE
                            + " in its place, or remove commonCause");
        }
    }
}
