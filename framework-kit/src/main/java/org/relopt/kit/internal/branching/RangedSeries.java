package org.relopt.kit.internal.branching;

import org.relopt.api.Series;

/**
 * A {@link Series} that can also bound a stage of which only ranges of genes are known. That lets
 * {@link SeriesBranching} reach the options that a listing leaves out. Each stage is a run of genes, in order, and a
 * choice holds those genes. Its {@linkplain #finer finer} series is one of these too.
 */
public interface RangedSeries extends Series<int[]> {
    /** The position of a stage's first gene; for {@code stages()}, the length of the genome. */
    int from(int stage);

    /** New bounds, for one thread. */
    Bounds newBounds();

    @Override
    default void write(int stage, int[] choice, int[] genome) {
        System.arraycopy(choice, 0, genome, from(stage), choice.length);
    }

    /**
     * Bounds a stage's options whose genes lie between {@code low} and {@code high}, which are whole genomes. For
     * single values the bounds are exact.
     */
    interface Bounds {
        /** The least use of a resource, or the greatest. */
        double use(int stage, int resource, int[] low, int[] high, boolean least);

        /** Writes the probabilities at each level, at their best or at their worst. */
        void probabilities(int stage, int[] low, int[] high, boolean best, double[] success, double[] failure);
    }
}
