package org.relopt.complexnet.internal.catalog;

import java.util.Arrays;
import java.util.List;
import org.relopt.kit.internal.catalog.Subsystem;
import org.relopt.kit.internal.catalog.Version;

/**
 * Distributions of the number of working units in a subsystem that requires k. An array has k + 1 entries: exactly 0 to
 * k - 1 units work, then k or more do. Nothing is subtracted, so both tails keep their precision.
 */
public final class WorkingUnits {
    private WorkingUnits() {}

    /** Overwrites a distribution with that of equal units. */
    public static void binomial(double reliability, int units, double[] working) {
        int required = working.length - 1;
        Arrays.fill(working, 0);
        if (units == 0 || reliability == 0 || reliability == 1) {
            working[reliability == 0 ? 0 : Math.min(units, required)] = 1;
        } else if (required == 1) {
            working[0] = allFail(reliability, units);
            working[1] = someWork(reliability, units);
        } else {
            spreadFromMode(reliability, units, working);
        }
    }

    public static double allFail(double reliability, int units) {
        // Below one half, 1 - reliability is rounded, and a power would magnify that.
        return reliability >= 0.5 ? Math.pow(1 - reliability, units) : Math.exp(units * Math.log1p(-reliability));
    }

    public static double someWork(double reliability, int units) {
        if (units <= 1) {
            return units * reliability;
        }
        return -Math.expm1(units * Math.log1p(-reliability));
    }

    /** Starting at the likeliest count avoids the underflow that a start at either end would meet. */
    private static void spreadFromMode(double reliability, int units, double[] working) {
        int required = working.length - 1;
        double odds = reliability / (1 - reliability);
        int mode = Math.min(units, (int) ((units + 1) * reliability));
        double total = 0;
        double weight = 1;
        for (int count = mode; count <= units && weight >= Double.MIN_NORMAL; count++) {
            working[Math.min(count, required)] += weight;
            total += weight;
            weight *= odds * (units - count) / (count + 1);
        }
        weight = 1;
        for (int count = mode - 1; count >= 0 && weight >= Double.MIN_NORMAL; count--) {
            weight *= (count + 1) / (odds * (units - count));
            working[Math.min(count, required)] += weight;
            total += weight;
        }
        for (int count = 0; count <= required; count++) {
            working[count] /= total;
        }
    }

    /** Adds independent units to a distribution, in place. */
    public static void include(double[] working, double[] added) {
        int required = working.length - 1;
        double enough = 0;
        for (int count = 0; count < required; count++) {
            enough += added[required - count];
            working[required] += working[count] * enough;
        }
        for (int count = required - 1; count >= 0; count--) {
            double chance = working[count];
            for (int more = 1; chance > 0 && count + more < required; more++) {
                working[count + more] += chance * added[more];
            }
            working[count] = chance * added[0];
        }
    }

    public static double failure(double[] working) {
        double total = 0;
        for (int count = 0; count < working.length - 1; count++) {
            total += working[count];
        }
        return Math.min(1, total);
    }

    public static double success(double[] working) {
        return working[working.length - 1];
    }

    /** Overwrites {@code working} with the distribution of a mix. {@code scratch} has the same length. */
    public static void ofMix(
            Components components, Subsystem subsystem, int[] units, int offset, double[] working, double[] scratch) {
        List<Version> versions = subsystem.versions();
        binomial(components.reliability(versions.get(0)), units[offset], working);
        for (int version = 1; version < versions.size(); version++) {
            if (units[offset + version] > 0) {
                binomial(components.reliability(versions.get(version)), units[offset + version], scratch);
                include(working, scratch);
            }
        }
    }

    /** The distribution of a mix, where allocation does no harm. */
    public static double[] ofMix(Components components, Subsystem subsystem, int[] units, int offset) {
        double[] working = new double[components.required(subsystem) + 1];
        ofMix(components, subsystem, units, offset, working, new double[working.length]);
        return working;
    }
}
