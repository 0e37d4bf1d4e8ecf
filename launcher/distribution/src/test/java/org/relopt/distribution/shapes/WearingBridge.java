package org.relopt.distribution.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.relopt.api.Metric;
import org.relopt.api.Structure;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.api.structure.Block;

/** Two routes of three subsystems, with two ties. A subsystem's units share its load, so each wears less if there are more. */
class WearingBridge extends VectorModel implements Structure<int[]> {
    static final List<List<Integer>> PATHS = List.of(
            List.of(0, 1, 2),
            List.of(3, 4, 5),
            List.of(0, 6, 4, 5),
            List.of(3, 6, 1, 2),
            List.of(0, 1, 7, 5),
            List.of(3, 4, 7, 2),
            List.of(0, 6, 4, 7, 2),
            List.of(3, 6, 1, 7, 5));

    /** By the set of subsystems that work. */
    private static final List<Boolean> WORKS = IntStream.range(0, 1 << 8)
            .mapToObj(working ->
                    PATHS.stream().anyMatch(path -> path.stream().allMatch(at -> (working >> at & 1) == 1)))
            .toList();

    private final int most;
    private final double[] load;
    private final double[] price;
    private final double[] mass;

    WearingBridge(int most) {
        super("{maximize: reliability, subjectTo: {cost: {max: 110}}}");
        this.most = most;
        SplittableRandom random = new SplittableRandom(1);
        load = random.doubles(8, 0.8, 2.5).toArray();
        price = random.doubles(8, 3, 9).toArray();
        mass = random.doubles(8, 3, 9).toArray();
    }

    @Override
    public List<Metric> metrics() {
        List<Metric> metrics = new ArrayList<>(Metric.probabilities("reliability", "unreliability", "a route works"));
        metrics.addAll(List.of(Metric.resource("cost"), Metric.resource("weight")));
        return metrics;
    }

    @Override
    public IntegerVector encoding() {
        return counts(8, 1, most);
    }

    double failure(int subsystem, int units) {
        return Math.pow(-Math.expm1(-load[subsystem] / Math.sqrt(units)), units);
    }

    double[] uses(int subsystem, int units) {
        return new double[] {0, 0, price[subsystem] * units, mass[subsystem] * Math.pow(units, 1.2)};
    }

    @Override
    void evaluate(int[] units, double[] values) {
        double[] failure = new double[8];
        values[0] = values[1] = values[2] = values[3] = 0;
        for (int subsystem = 0; subsystem < 8; subsystem++) {
            failure[subsystem] = failure(subsystem, units[subsystem]);
            values[2] += uses(subsystem, units[subsystem])[2];
            values[3] += uses(subsystem, units[subsystem])[3];
        }
        for (int working = 0; working < WORKS.size(); working++) {
            double chance = 1;
            for (int subsystem = 0; subsystem < 8; subsystem++) {
                chance *= (working >> subsystem & 1) == 1 ? 1 - failure[subsystem] : failure[subsystem];
            }
            values[WORKS.get(working) ? 0 : 1] += chance;
        }
    }

    // What follows is all the declaration of its shape.

    @Override
    public Optional<Structure<int[]>> structure() {
        return Optional.of(this);
    }

    @Override
    public Block system() {
        return Block.paths(PATHS);
    }

    @Override
    public int groups() {
        return 8;
    }

    @Override
    public void list(int subsystem, Menu menu) {
        for (int units = 1; units <= most; units++) {
            menu.add(
                    new int[] {units},
                    uses(subsystem, units),
                    1 - failure(subsystem, units),
                    failure(subsystem, units));
        }
    }

    @Override
    public void write(int subsystem, int[] choice, int[] units) {
        units[subsystem] = choice[0];
    }
}
