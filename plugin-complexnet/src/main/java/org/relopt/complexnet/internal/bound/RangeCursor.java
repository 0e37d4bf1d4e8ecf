package org.relopt.complexnet.internal.bound;

import java.util.Arrays;
import org.relopt.api.Branching;
import org.relopt.complexnet.internal.catalog.Catalog;
import org.relopt.complexnet.internal.catalog.Subsystem;
import org.relopt.complexnet.internal.catalog.Version;
import org.relopt.complexnet.internal.evaluate.OpenInstance;
import org.relopt.complexnet.internal.evaluate.SubsystemOdds;
import org.relopt.kit.internal.diagram.DiagramPass;

/**
 * Halves the range of one count after another. A unit never lowers reliability, so the two ends of the ranges bound it.
 * That is weak, but it holds for every goal, leaves out no design, and needs no lists or tables.
 */
public final class RangeCursor implements Branching.Cursor<int[]> {
    private final Subsystem[] subsystems;
    private final Subsystem[] owners;
    private final int resources;
    private final boolean boundsFromBelow;
    private final SubsystemOdds odds;
    private final DiagramPass pass;
    private final double[] probabilities = new double[2];

    /** By resource and subsystem. */
    private final double[][] leastWhenFilled;

    private final int[] fewest;
    private final int[] most;
    private final int[] affordable;

    /** For each step down: the position that was split, and its range before. */
    private int[] trail = new int[3 * 16];

    private int trailLength;

    public RangeCursor(OpenInstance problem) {
        subsystems = problem.catalog.subsystems;
        resources = problem.catalog.resources.size();
        boundsFromBelow = problem.preferences.wantsFailure();
        odds = problem.newOdds();
        pass = problem.newPass();
        most = problem.caps.clone();
        fewest = new int[most.length];
        affordable = new int[most.length];
        owners = new Subsystem[most.length];
        leastWhenFilled = new double[resources][subsystems.length];
        for (int index = 0; index < subsystems.length; index++) {
            Subsystem subsystem = subsystems[index];
            Arrays.fill(owners, subsystem.first(), subsystem.first() + subsystem.versions().length, subsystem);
            fewest[subsystem.first()] = subsystem.versions().length == 1 ? subsystem.minUnits() : 0;
            for (int resource = 0; resource < resources; resource++) {
                leastWhenFilled[resource][index] = subsystem.leastUse(resource);
            }
        }
    }

    private int firstOpen() {
        int position = trailLength == 0 ? 0 : trail[trailLength - 3];
        while (position < most.length && fewest[position] == most[position]) {
            position++;
        }
        return position;
    }

    @Override
    public boolean isComplete() {
        return firstOpen() == most.length;
    }

    @Override
    public void write(int[] genome) {
        System.arraycopy(fewest, 0, genome, 0, fewest.length);
    }

    @Override
    public int children() {
        int position = firstOpen();
        return fewestAllowed(position) < mostAllowed(position) ? 2 : 1;
    }

    /** The subsystem's limits on its total may rule out either end of a range. */
    private int fewestAllowed(int position) {
        Subsystem owner = owners[position];
        long others = owner.totalUnits(most, owner.first()) - most[position];
        return (int) Math.max(fewest[position], owner.minUnits() - others);
    }

    private int mostAllowed(int position) {
        Subsystem owner = owners[position];
        long others = owner.totalUnits(fewest, owner.first()) - fewest[position];
        return (int) Math.min(most[position], owner.maxUnits() - others);
    }

    @Override
    public void enter(int child) {
        int position = firstOpen();
        if (trailLength == trail.length) {
            trail = Arrays.copyOf(trail, 2 * trail.length);
        }
        trail[trailLength++] = position;
        trail[trailLength++] = fewest[position];
        trail[trailLength++] = most[position];
        int from = fewestAllowed(position);
        int to = mostAllowed(position);
        int middle = (from + to) >>> 1;
        fewest[position] = child == 0 ? from : middle + 1;
        most[position] = child == 0 ? middle : to;
    }

    @Override
    public void leave() {
        trailLength -= 3;
        fewest[trail[trailLength]] = trail[trailLength + 1];
        most[trail[trailLength]] = trail[trailLength + 2];
    }

    @Override
    public boolean narrow(double[] low, double[] high) {
        System.arraycopy(most, 0, affordable, 0, most.length);
        for (int resource = 0; resource < resources; resource++) {
            if (!narrowResource(resource, low, high)) {
                return false;
            }
        }
        narrowProbabilities(affordable, Catalog.RELIABILITY, Catalog.UNRELIABILITY, low, high);
        if (boundsFromBelow) {
            narrowProbabilities(fewest, Catalog.UNRELIABILITY, Catalog.RELIABILITY, low, high);
        }
        return low[Catalog.RELIABILITY] <= high[Catalog.RELIABILITY] * Budget.MARGIN
                && low[Catalog.UNRELIABILITY] <= high[Catalog.UNRELIABILITY] * Budget.MARGIN;
    }

    /** Also lowers each count in {@link #affordable} to what this resource's slack allows. */
    private boolean narrowResource(int resource, double[] low, double[] high) {
        int metric = Catalog.FIRST_RESOURCE + resource;
        double least = 0;
        double greatest = 0;
        for (int index = 0; index < subsystems.length; index++) {
            least += Math.max(leastWhenFilled[resource][index], extremeUse(subsystems[index], resource, false));
            greatest += extremeUse(subsystems[index], resource, true);
        }
        if (least > high[metric] * Budget.MARGIN || greatest * Budget.MARGIN < low[metric]) {
            return false;
        }
        for (int index = 0; index < subsystems.length && high[metric] < greatest; index++) {
            Subsystem subsystem = subsystems[index];
            double toFill = Math.max(0, leastWhenFilled[resource][index] - extremeUse(subsystem, resource, false));
            double slack = high[metric] * Budget.MARGIN - least + toFill;
            int position = subsystem.first();
            for (Version version : subsystem.versions()) {
                double own = version.extremeUse(resource, fewest[position], most[position], false);
                int within = Math.max(fewest[position], version.mostWithin(resource, slack + own));
                affordable[position] = Math.min(affordable[position], within);
                position++;
            }
        }
        low[metric] = Math.max(low[metric], least);
        high[metric] = Math.min(high[metric], greatest);
        return true;
    }

    private double extremeUse(Subsystem subsystem, int resource, boolean greatest) {
        double total = 0;
        int position = subsystem.first();
        for (Version version : subsystem.versions()) {
            total += version.extremeUse(resource, fewest[position], most[position], greatest);
            position++;
        }
        return total;
    }

    private void narrowProbabilities(int[] extreme, int atMost, int atLeast, double[] low, double[] high) {
        odds.update(extreme);
        pass.writeProbabilities(odds.odds, probabilities);
        high[atMost] = Math.min(high[atMost], probabilities[atMost]);
        low[atLeast] = Math.max(low[atLeast], probabilities[atLeast]);
    }
}
