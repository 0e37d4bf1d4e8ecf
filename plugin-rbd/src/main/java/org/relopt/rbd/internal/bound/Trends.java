package org.relopt.rbd.internal.bound;

import java.util.Arrays;
import org.relopt.api.Monotone;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.rbd.internal.system.Figure;
import org.relopt.rbd.internal.system.Group;
import org.relopt.rbd.internal.system.Plant;
import org.relopt.rbd.internal.unit.Unit;

/**
 * Where one more unit is sure to do no harm. Nothing is claimed of a system with a not or an xor gate, nor of how often
 * a system fails: one that is down more can fail less often.
 */
public final class Trends implements Monotone {
    private final Plant plant;
    private final Figure[] figures;
    private final boolean[] helpsMission;
    private final boolean[] helpsLongRun;

    public Trends(Plant plant) {
        this.plant = plant;
        figures = Arrays.stream(Figure.values()).filter(plant.figures::has).toArray(Figure[]::new);
        helpsMission = new boolean[plant.catalog.versions.size()];
        helpsLongRun = new boolean[helpsMission.length];
        for (Group group : plant.groups) {
            boolean isChain = group.subsystem().versions().stream().anyMatch(version -> version.offer.alone());
            for (int version = 0; version < group.units().size(); version++) {
                int position = group.subsystem().from() + version;
                Unit unit = group.units().get(version);
                helpsMission[position] = plant.layout.system().isMonotone()
                        && (!isChain || group.units().size() == 1);
                // A second unit brings the common cause, and is worth it if β·x ≤ 1 + 1 / ((1 − β)·x), with x = λ·mttr.
                helpsLongRun[position] = helpsMission[position]
                        && !isChain
                        && (unit.law() != Unit.Law.REPAIRED || unit.commonCause() * unit.rate() * unit.mttr() <= 1);
            }
        }
    }

    @Override
    public Trend trend(int metric, int position) {
        if (metric >= figures.length) {
            Version version = plant.catalog.versions.get(position);
            return version.isLinear(metric) ? Trend.RISES : Trend.UNKNOWN;
        }
        Figure figure = figures[metric];
        if (figure == Figure.FAILURES_PER_YEAR
                || figure == Figure.MTBF
                || !(figure.isOfMission() ? helpsMission : helpsLongRun)[position]) {
            return Trend.UNKNOWN;
        }
        return figure.metric.higherIsBetter() ? Trend.RISES : Trend.FALLS;
    }
}
