package org.relopt.kit.internal.structure.options;

import java.util.Arrays;

/**
 * Prices of resources, tuned by the signs of a subgradient alone: a price's step grows while its sign holds and is halved
 * when it turns (Rprop; Riedmiller and Braun 1993). That suits prices whose order of magnitude is unknown. Any prices
 * give a valid bound.
 */
public final class Multipliers {
    private static final double GROWTH = 1.5;
    private static final double MOST_STEP = 3;

    /** Keeps every priced sum finite, and above the range where doubles lose digits. */
    private static final double WIDEST = 1e150;

    public final double[] prices;

    /** Of the logarithms. */
    private final double[] steps;

    private final int[] signs;
    private final boolean[] turned;

    /** A price of 0 stays so. */
    public Multipliers(double[] start, double firstStep) {
        prices = Arrays.stream(start).map(Multipliers::clamp).toArray();
        steps = Arrays.stream(start).map(price -> price > 0 ? firstStep : 0).toArray();
        signs = new int[start.length];
        turned = new boolean[start.length];
    }

    private static double clamp(double price) {
        return price > 0 ? Math.max(1 / WIDEST, Math.min(WIDEST, price)) : 0;
    }

    /** Raises a price or lowers it. */
    public void move(int resource, boolean up) {
        int sign = up ? 1 : -1;
        boolean turns = sign == -signs[resource];
        if (signs[resource] != 0) {
            steps[resource] = Math.min(MOST_STEP, steps[resource] * (turns ? 0.5 : turned[resource] ? 0.75 : GROWTH));
        }
        turned[resource] = turns;
        signs[resource] = sign;
        prices[resource] = clamp(prices[resource] * Math.exp(sign * steps[resource]));
    }

    /** Whether no price moves by more than this share any longer. */
    public boolean areWithin(double share) {
        return Arrays.stream(steps).allMatch(step -> step <= share);
    }
}
