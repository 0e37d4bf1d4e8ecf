package org.relopt.complexnet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relopt.api.Structure;
import org.relopt.api.structure.Block;
import org.relopt.complexnet.internal.catalog.Components;
import org.relopt.complexnet.internal.catalog.UnitCaps;
import org.relopt.complexnet.internal.catalog.WorkingUnits;
import org.relopt.complexnet.internal.evaluate.OpenInstance;
import org.relopt.kit.internal.catalog.Catalog;
import org.relopt.kit.internal.catalog.Subsystem;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.kit.internal.proof.Hazards;
import org.relopt.kit.internal.proof.ParetoSet;

/** The subsystems as groups. A subsystem's mixes are built one version at a time, from those that no other dominates. */
final class ComplexNetStructure implements Structure<int[]> {
    /** The menu limits a listing by its calls, so it is called once for so many steps of other work. */
    private static final int STEPS_PER_CALL = 64;

    /** Of the mixes in the making. */
    private static final int WORDS_PER_CALL = 8;

    private final OpenInstance problem;
    private final Subsystem[] subsystems;

    /** By subsystem and metric, the most that the goal's limits leave it. */
    private final double[][] room;

    /**
     * One way to fill a subsystem.
     *
     * @param working as in {@link WorkingUnits}
     * @param uses by metric
     */
    private record Mix(int[] units, int total, double[] working, double[] uses) {}

    ComplexNetStructure(OpenInstance problem) {
        this.problem = problem;
        subsystems = problem.components.subsystems;
        room = UnitCaps.room(problem.components, problem.preferences);
    }

    @Override
    public Block system() {
        return problem.structure.block();
    }

    @Override
    public int groups() {
        return subsystems.length;
    }

    @Override
    public void write(int group, int[] choice, int[] genome) {
        System.arraycopy(choice, 0, genome, subsystems[group].from(), choice.length);
    }

    @Override
    public void list(int group, Menu menu) {
        Subsystem subsystem = subsystems[group];
        int versions = subsystem.versions().size();
        double[] none = new double[problem.components.required(subsystem) + 1];
        WorkingUnits.binomial(0, 0, none);
        List<Mix> mixes = List.of(
                new Mix(new int[versions], 0, none, new double[problem.metrics().size()]));
        for (int version = 0; version < versions; version++) {
            mixes = extend(group, version, mixes, menu);
        }
    }

    /** Adds each useful number of units of a version to each mix. With the last version, the menu takes them. */
    private List<Mix> extend(int group, int index, List<Mix> mixes, Menu menu) {
        Subsystem subsystem = subsystems[group];
        Version version = subsystem.versions().get(index);
        boolean last = index == subsystem.versions().size() - 1;
        boolean linear = true;
        for (int resource = Components.FIRST_RESOURCE; resource < room[group].length; resource++) {
            linear &= version.isLinear(resource);
        }
        List<Mix> all = new ArrayList<>();
        ParetoSet<Mix> best = new ParetoSet<>();
        double[] added = new double[problem.components.required(subsystem) + 1];
        int fewest = subsystem.versions().size() == 1 ? subsystem.fewest() : 0;
        for (int units = fewest; units <= problem.caps[subsystem.from() + index]; units++) {
            WorkingUnits.binomial(problem.components.reliability(version), units, added);
            boolean anyFits = false;
            for (Mix mix : mixes) {
                double[] uses = plus(mix.uses, version, units);
                if (mix.total + units > subsystem.most() || !fits(uses, room[group]) || !menu.wants(uses)) {
                    continue;
                }
                anyFits = true;
                Mix sum = new Mix(mix.units.clone(), mix.total + units, mix.working.clone(), uses);
                sum.units[index] = units;
                WorkingUnits.include(sum.working, added);
                long steps = (long) added.length * (index == 0 ? 1 : added.length) - best.comparisons();
                if (last && sum.total >= subsystem.fewest()) {
                    menu.add(sum.units, uses, WorkingUnits.success(sum.working), WorkingUnits.failure(sum.working));
                } else if (!last
                        && (menu.wantsDominated() ? all.add(sum) : best.offer(criteria(subsystem, sum, menu), sum))) {
                    steps += (long) STEPS_PER_CALL * (32 + sum.units.length + 2 * added.length) / WORDS_PER_CALL;
                }
                for (steps += best.comparisons(); steps >= STEPS_PER_CALL; steps -= STEPS_PER_CALL) {
                    menu.wants(uses);
                }
            }
            boolean saturated = (problem.components.reliability(version) == 0 || WorkingUnits.failure(added) == 0)
                    && units >= subsystem.fewest()
                    && !menu.wantsDominated();
            if (linear && (saturated || !anyFits)) {
                break;
            }
        }
        return menu.wantsDominated() ? all : best.items();
    }

    private static double[] plus(double[] uses, Version version, int units) {
        double[] sum = uses.clone();
        for (int metric = Components.FIRST_RESOURCE; metric < sum.length; metric++) {
            sum[metric] += version.use(metric, units);
        }
        return sum;
    }

    private static boolean fits(double[] uses, double[] room) {
        for (int resource = Components.FIRST_RESOURCE; resource < room.length; resource++) {
            if (uses[resource] > room[resource]) {
                return false;
            }
        }
        return true;
    }

    /** A mix must be as good whatever joins it: in each resource, against both limits on units, and at every count. */
    private double[] criteria(Subsystem subsystem, Mix mix, Menu menu) {
        int required = menu.counts(Components.RELIABILITY) ? problem.components.required(subsystem) : 0;
        double[] criteria = new double[mix.uses.length + required];
        int next = 0;
        for (int metric = Components.FIRST_RESOURCE; metric < mix.uses.length; metric++) {
            if (menu.counts(metric)) {
                criteria[next++] = mix.uses[metric];
            }
        }
        criteria[next++] = Math.max(0, subsystem.fewest() - mix.total);
        criteria[next++] = subsystem.most() == Catalog.UNCAPPED ? 0 : mix.total;
        double atLeast = 0;
        for (int count = required; count > 0; count--) {
            atLeast += mix.working[count];
            criteria[next + count - 1] = atLeast;
        }
        double fewer = 0;
        for (int count = 0; count < required; count++, next++) {
            fewer += mix.working[count];
            criteria[next] = Hazards.key(criteria[next], fewer);
        }
        return Arrays.copyOf(criteria, next);
    }
}
