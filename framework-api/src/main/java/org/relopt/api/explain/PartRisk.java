package org.relopt.api.explain;

/**
 * How the system's failure depends on one part. All three probabilities are computed directly.
 *
 * @param part its name, as the user knows it
 * @param failure the probability that the part fails
 * @param systemFailureIfFailed the probability that the system fails if the part surely does
 * @param systemFailureIfPerfect the probability that the system fails if the part never does
 */
public record PartRisk(String part, double failure, double systemFailureIfFailed, double systemFailureIfPerfect) {}
