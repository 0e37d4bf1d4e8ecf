package org.relopt.api;

import java.util.Set;

/**
 * Gets proofs and fronts for a problem whose metrics are sums over independent stages. A design is one <em>option</em>
 * for each stage, such as the stock of each spare part.
 *
 * <pre>{@code
 * public Set<String> sums() { return Set.of("backorders", "cost"); }
 * public int stages() { return parts.size(); }
 * public int options(int part) { return mostStock + 1; }
 * public void terms(int part, int stock, double[] terms) {
 *     terms[BACKORDERS] = backorders(part, stock);
 *     terms[COST] = stock * price[part];
 * }
 * public void write(int part, int stock, int[] genome) { genome[part] = stock; }
 * }</pre>
 *
 * <p>A goal may pull each sum either way. Terms are finite and may have any sign; a constant goes into any one stage. The
 * sums agree with the evaluator to 1e-13 of the terms' magnitudes. All threads share it.
 *
 * @param <G> the genome
 * @since 1.1
 */
public interface Additive<G> {
    /** The names of the metrics that are sums. For a product of probabilities, see {@link Series}. */
    Set<String> sums();

    /** The number of stages, at least 1. */
    int stages();

    /** The number of a stage's options, at least 1. They are numbered from 0. */
    int options(int stage);

    /** Writes what an option adds to each sum, at its index in {@link Problem#metrics}. The array holds zeros on entry. */
    void terms(int stage, int option, double[] terms);

    /** Overwrites a stage's part of a genome with an option. Any mix of options is valid, and every design is one. */
    void write(int stage, int option, G genome);
}
