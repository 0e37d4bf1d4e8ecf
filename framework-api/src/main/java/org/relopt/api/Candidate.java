package org.relopt.api;

/**
 * A genome with the outcome of its last evaluation. Get one from {@link Search#newCandidate} and use it again and
 * again: change its genome in place, then pass it to {@link Worker#evaluate}.
 *
 * @param <G> the genome
 */
public final class Candidate<G> {
    private final Encoding<G> encoding;
    private final G genome;
    private final double[] values;
    private double score = Double.POSITIVE_INFINITY;
    private double violation = Double.POSITIVE_INFINITY;

    /** A candidate with the problem's first genome. Until it is evaluated, every other is better. */
    public Candidate(Problem<G, ?> problem) {
        this.encoding = problem.encoding();
        this.genome = encoding.create();
        this.values = new double[problem.metrics().size()];
    }

    /** The genome itself, not a copy. */
    public G genome() {
        return genome;
    }

    /** The metrics' values themselves, not a copy. Only those that the search wants are meaningful. */
    public double[] values() {
        return values;
    }

    /** The objective's {@linkplain Ranking#score score}; lower is better. */
    public double score() {
        return score;
    }

    /** The {@linkplain Ranking#violation violation} of the goal's limits. */
    public double violation() {
        return violation;
    }

    /** Whether it meets every limit. */
    public boolean isFeasible() {
        return violation == 0;
    }

    /** Whether it has less violation than another, or as much and a lower score. There is no tolerance. */
    public boolean isBetterThan(Candidate<G> other) {
        return violation < other.violation || (violation == other.violation && score < other.score);
    }

    /** Sets the outcome. The host does so on evaluation; an optimizer may, to restore it after undoing a move. */
    public void rank(double score, double violation) {
        this.score = score;
        this.violation = violation;
    }

    /** Overwrites the genome and the outcome with another candidate's. */
    public void copyFrom(Candidate<G> other) {
        encoding.copy(other.genome, genome);
        System.arraycopy(other.values, 0, values, 0, values.length);
        rank(other.score, other.violation);
    }
}
