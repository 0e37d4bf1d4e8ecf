package org.relopt.optimizer.seriesexact.internal.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.relopt.kit.internal.proof.ParetoSet;
import org.relopt.kit.internal.proof.Tolerances;
import org.relopt.optimizer.seriesexact.internal.formulate.Option;
import org.relopt.optimizer.seriesexact.internal.relax.LagrangianRelaxation;

/**
 * Dynamic programming over lists of non-dominated partial designs (Nemhauser and Ullmann 1969), with bounds (Morin and
 * Marsten 1976). It builds the designs that a relaxation leaves, one stage at a time. A partial design goes on only if
 * no other dominates it, and the completion bound of the stages still to come shows a completion within the caps.
 */
public final class DynamicProgramme {
    private static final int MOST_STEPS_IN_ALL = 8_000_000;
    private static final int STEPS_PER_DESIGN = 16;

    private final LagrangianRelaxation relaxation;
    private final Runnable check;

    private final int width;
    private final int resources;
    private final SortedOptions[] stages;
    /** The most that the priced loads on all caps but the main hazard may sum to. */
    private final double budget;

    private final double hazardPrice;

    /** For each depth, the designs' parents and options. */
    private final int[][] parents;

    private final int[][] chosen;
    private Layer last;
    private boolean complete;
    private double bestBound = 1;

    /** A whole design within the caps. It may hold stand-ins. */
    public record Leaf(int index, double[] totals) {}

    public DynamicProgramme(LagrangianRelaxation relaxation, Runnable check) {
        this.relaxation = relaxation;
        this.check = check;
        resources = relaxation.subproblem.resources;
        width = relaxation.subproblem.leastTotal.length;
        stages = new SortedOptions[relaxation.reducedCosts.length];
        for (int stage = 0; stage < stages.length; stage++) {
            stages[stage] = SortedOptions.of(relaxation, stage);
        }
        // Stages with many options come last, where the completion bounds sum them up and partial designs need not.
        Arrays.sort(stages, Comparator.comparingInt(SortedOptions::count));
        double[] full = new double[relaxation.caps.length];
        Arrays.fill(full, 1 + Tolerances.PRUNING);
        budget = relaxation.spending(full, 0);
        hazardPrice = relaxation.prices[relaxation.mainHazard];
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
    public boolean run(int breadth, boolean persevere) {
        last = Layer.root(width);
        complete = true;
        CompletionBound[] rest = completionBounds(breadth);
        double[][] room = room();
        double tolerance = Tolerances.ROUNDING / Math.max(10, stages.length);
        for (int depth = 0; depth < stages.length && last.size > 0; depth++) {
            Layer next = extend(stages[depth], rest[depth + 1], room[depth + 1], breadth, persevere);
            next.settle(last, stages[depth], width, hazardPrice, tolerance, check);
            parents[depth] = next.parent;
            chosen[depth] = next.option;
            last = next;
        }
        return complete;
    }

    /** For each depth from 1, the completion bound of the stages from there on. */
    private CompletionBound[] completionBounds(int breadth) {
        int count = stages.length;
        double[] spentBefore = new double[count + 1];
        double[] hazardBefore = new double[count + 1];
        for (int depth = 0; depth < count; depth++) {
            spentBefore[depth + 1] = spentBefore[depth] + least(stages[depth].spending());
            hazardBefore[depth + 1] = hazardBefore[depth] + least(stages[depth].hazard());
        }
        int mostSteps = Math.max(16, Math.min(STEPS_PER_DESIGN * breadth, MOST_STEPS_IN_ALL / (count + 16)));
        CompletionBound[] rest = new CompletionBound[count + 1];
        rest[count] = CompletionBound.origin();
        double mostPriced = relaxation.gap;
        for (int depth = count - 1; depth >= 1; depth--) {
            mostPriced += relaxation.cheapest[stages[depth].stage()];
            CompletionBound.Window window = new CompletionBound.Window(
                    budget - spentBefore[depth], 1 + Tolerances.PRUNING - hazardBefore[depth], hazardPrice, mostPriced);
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
            room[stages.length][i] = limit * (1 + Tolerances.PRUNING);
            for (int depth = stages.length - 1; depth >= 0; depth--) {
                room[depth][i] = room[depth + 1][i] - relaxation.subproblem.least[stages[depth].stage()][i];
            }
        }
        return room;
    }

    private Layer extend(SortedOptions choices, CompletionBound rest, double[] room, int breadth, boolean persevere) {
        Layer next = new Layer();
        double worstBound = 1 + Tolerances.PRUNING;
        for (int design = 0; design < last.size; design++) {
            check.run();
            double gapLeft = relaxation.gap - last.reducedCost[design];
            for (int option = 0; option < choices.count() && choices.reducedCosts()[option] <= gapLeft; option++) {
                double bound = last.hazard[design]
                        + choices.hazard()[option]
                        + rest.leastHazard(budget - last.spending[design] - choices.spending()[option]);
                if (bound >= worstBound || !fits(design, choices.options()[option].values(), room)) {
                    continue;
                }
                next.add(last, design, choices, option, bound);
                bestBound = Math.min(bestBound, bound);
                if (next.size > breadth) {
                    complete = false;
                    if (!persevere) {
                        return new Layer();
                    }
                    worstBound = next.keepBest(breadth / 2);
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
    public double slack() {
        return 1 - bestBound;
    }

    /** The whole designs within the caps, with their totals in the order of the caps. */
    public List<Leaf> leaves(double[] caps) {
        List<Leaf> leaves = new ArrayList<>();
        for (int design = 0; design < last.size; design++) {
            double[] totals = relaxation.subproblem.totals(last.totals, design * width);
            if (ParetoSet.isNoWorse(totals, caps)) {
                leaves.add(new Leaf(design, totals));
            }
        }
        return leaves;
    }

    /** A leaf's option for each stage. */
    public Option[] design(Leaf leaf) {
        Option[] design = new Option[stages.length];
        int index = leaf.index;
        for (int depth = stages.length - 1; depth >= 0; depth--) {
            design[stages[depth].stage()] = stages[depth].options()[chosen[depth][index]];
            index = parents[depth][index];
        }
        return design;
    }
}
