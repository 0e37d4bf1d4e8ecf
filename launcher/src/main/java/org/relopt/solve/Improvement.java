package org.relopt.solve;

/**
 * A point of a convergence trace: a feasible design that was better than all before it. Parallel tasks count as if they
 * took turns, so the evaluations do not depend on the number of threads.
 *
 * @param evaluations how many evaluations had been made
 * @param seconds the time since the search began
 * @param objective the design's objective
 * @param score the same on the {@linkplain org.relopt.api.Ranking#score ranking's scale}, where lower is better
 */
public record Improvement(long evaluations, double seconds, double objective, double score) {}
