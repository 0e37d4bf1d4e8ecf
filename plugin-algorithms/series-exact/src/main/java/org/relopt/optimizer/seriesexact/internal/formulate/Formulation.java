package org.relopt.optimizer.seriesexact.internal.formulate;

/**
 * A problem and its goal as a multiple-choice knapsack: choose one option for each stage, within some caps.
 *
 * <p>A vector of caps has a <em>place</em> for each resource that counts, and then one for each of the hazards of
 * {@link Levels}. Nothing is negative, and less is better everywhere. The objective is place 0 or the last place, and a
 * front trades these two.
 *
 * @param <G> the genome
 */
public abstract class Formulation<G> {
    /** Receives a stage's options, and keeps none of the arrays. */
    public interface Sink {
        /** How many of the first places it tells options apart by: all resources, or none. */
        int resources();

        /** Whether it wants options that use at least this much. */
        boolean wants(double[] uses);

        /** Takes an option with its uses and then a {@linkplain #hazardOf key} for each level. */
        void add(int[] choice, double[] values);
    }

    /** The number of stages. */
    public abstract int stages();

    /** The number of resources. */
    public abstract int resources();

    /** How the options' values at the levels make the hazards. */
    public abstract Levels levels();

    /** The place of the first goal's objective. */
    public abstract int objective();

    /** A copy of the caps that the limits set. They are wider by rounding, and the evaluator has the last word. */
    public abstract double[] caps();

    /** Lists a stage's options. */
    public abstract void list(int stage, Sink sink);

    /** The hazard at a level for a key that {@link #list} gave. It rises with the key. */
    public abstract double hazardOf(double key);

    /** Overwrites a stage's part of a genome. */
    public abstract void write(int stage, int[] choice, G genome);

    /** The cap at a place that admits what is better than a value by more than rounding. */
    public abstract double below(int place, double value);

    /** The value at the objective's place of a design that has been evaluated. */
    public abstract double objectiveOf(double[] values);

    /** The score by the first goal of a design with this value at the objective's place, or a lower one. */
    public abstract double scoreAt(double objective);

    /** Whether the proof is lost if the evaluator finds that a design with these totals misses a limit. */
    public abstract boolean reliesOn(double[] totals);

    /** The last place. */
    public final int hazard() {
        return resources() + levels().hazards() - 1;
    }
}
