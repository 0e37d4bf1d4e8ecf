package org.relopt.optimizer.seriesexact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Builds the designs that a relaxation leaves, one stage at a time. A partial design goes on only if no other dominates
 * it, and the staircase of the stages still to come shows a completion within the caps.
 */
final class Merger {
    private static final int MOST_STEPS_IN_ALL = 8_000_000;
    private static final int STEPS_PER_DESIGN = 16;

    private final Relaxation relaxation;
    private final Runnable check;

    private final int width;
    private final int resources;
    private final Choices[] stages;
    /** The most that the priced loads of the resources may sum to. */
    private final double budget;

    /** For each depth, the designs' parents and options. */
    private final int[][] parents;

    private final int[][] chosen;
    private Layer last;
    private boolean complete;
    private double bestOutlook = 1;

    /** A whole design within the caps. It may hold stand-ins. */
    record Leaf(int index, double[] totals) {}

    Merger(Relaxation relaxation, Runnable check) {
        this.relaxation = relaxation;
        this.check = check;
        resources = relaxation.core.resources;
        width = relaxation.core.leastTotal.length;
        stages = new Choices[relaxation.regrets.length];
        for (int stage = 0; stage < stages.length; stage++) {
            stages[stage] = Choices.of(relaxation, stage);
        }
        // Stages with many options come last, where the staircases sum them up and partial designs need not.
        Arrays.sort(stages, Comparator.comparingInt(Choices::count));
        budget = Arrays.stream(relaxation.prices, 0, resources).sum() * (1 + Relaxation.MARGIN);
        parents = new int[stages.length][];
        chosen = new int[stages.length][];
        last = Layer.root(width);
    }

    /**
     * Merges all the stages, and says whether it kept every design that it should.
     *
     * @param breadth the most partial designs that it keeps at once
     * @param persevere whether to go on with the most promising designs when there are too many, or to give up
     */
    boolean run(int breadth, boolean persevere) {
        last = Layer.root(width);
        complete = true;
        Staircase[] rest = staircases(breadth);
        double[][] room = room();
        double tolerance = Target.ROUNDING / Math.max(10, stages.length);
        for (int depth = 0; depth < stages.length && last.size > 0; depth++) {
            Layer next = extend(stages[depth], rest[depth + 1], room[depth + 1], breadth, persevere);
            next.settle(last, stages[depth], width, relaxation.prices[resources], tolerance, check);
            parents[depth] = next.parent;
            chosen[depth] = next.option;
            last = next;
        }
        return complete;
    }

    /** For each depth from 1, the staircase of the stages from there on. */
    private Staircase[] staircases(int breadth) {
        int count = stages.length;
        double[] spentBefore = new double[count + 1];
        double[] hazardBefore = new double[count + 1];
        for (int depth = 0; depth < count; depth++) {
            spentBefore[depth + 1] = spentBefore[depth] + least(stages[depth].spending());
            hazardBefore[depth + 1] = hazardBefore[depth] + least(stages[depth].hazard());
        }
        int mostSteps = Math.max(16, Math.min(STEPS_PER_DESIGN * breadth, MOST_STEPS_IN_ALL / (count + 16)));
        Staircase[] rest = new Staircase[count + 1];
        rest[count] = Staircase.origin();
        double mostPriced = relaxation.gap;
        for (int depth = count - 1; depth >= 1; depth--) {
            mostPriced += relaxation.cheapest[stages[depth].stage()];
            Staircase.Window window = new Staircase.Window(
                    budget - spentBefore[depth],
                    1 + Relaxation.MARGIN - hazardBefore[depth],
                    relaxation.prices[resources],
                    mostPriced);
            rest[depth] = rest[depth + 1].extend(stages[depth], window, mostSteps, check);
        }
        return rest;
    }

    private static double least(double[] values) {
        double least = values[0];
        for (double value : values) {
            least = Math.min(least, value);
        }
        return least;
    }

    /** For each depth, the most of each value that the stages before it may sum to. */
    private double[][] room() {
        double[][] room = new double[stages.length + 1][width];
        for (int i = 0; i < width; i++) {
            double limit = i < resources ? relaxation.caps[i] : relaxation.box.high[i - resources];
            room[stages.length][i] = limit * (1 + Relaxation.MARGIN);
            for (int depth = stages.length - 1; depth >= 0; depth--) {
                room[depth][i] = room[depth + 1][i] - relaxation.core.least[stages[depth].stage()][i];
            }
        }
        return room;
    }

    private Layer extend(Choices choices, Staircase rest, double[] room, int breadth, boolean persevere) {
        Layer next = new Layer();
        double worstOutlook = 1 + Relaxation.MARGIN;
        for (int design = 0; design < last.size; design++) {
            check.run();
            double regretLeft = relaxation.gap - last.regret[design];
            for (int option = 0; option < choices.count() && choices.regrets()[option] <= regretLeft; option++) {
                double outlook = last.hazard[design]
                        + choices.hazard()[option]
                        + rest.leastHazard(budget - last.spending[design] - choices.spending()[option]);
                if (outlook >= worstOutlook || !fits(design, choices.options()[option].values(), room)) {
                    continue;
                }
                next.add(last, design, choices, option, outlook);
                bestOutlook = Math.min(bestOutlook, outlook);
                if (next.size > breadth) {
                    complete = false;
                    if (!persevere) {
                        return new Layer();
                    }
                    worstOutlook = next.keepBest(breadth / 2);
                }
            }
        }
        return next;
    }

    private boolean fits(int design, double[] values, double[] room) {
        for (int i = 0; i < width; i++) {
            if (last.totals[design * width + i] + values[i] > room[i]) {
                return false;
            }
        }
        return true;
    }

    /** By what part of its linear cap the most promising design seen stays below the hazard. */
    double slack() {
        return 1 - bestOutlook;
    }

    /** The whole designs within the caps, with their totals in the order of the caps. */
    List<Leaf> leaves(double[] caps) {
        List<Leaf> leaves = new ArrayList<>();
        for (int design = 0; design < last.size; design++) {
            double[] totals = relaxation.core.totals(last.totals, design * width);
            if (ParetoSet.isNoWorse(totals, caps)) {
                leaves.add(new Leaf(design, totals));
            }
        }
        return leaves;
    }

    /** A leaf's option for each stage. */
    Option[] design(Leaf leaf) {
        Option[] design = new Option[stages.length];
        int index = leaf.index;
        for (int depth = stages.length - 1; depth >= 0; depth--) {
            design[stages[depth].stage()] = stages[depth].options()[chosen[depth][index]];
            index = parents[depth][index];
        }
        return design;
    }
}
