package org.relopt.internal.explain;

import java.util.Optional;
import org.relopt.internal.results.Solution;

/**
 * All that the report of {@code solve} shows.
 *
 * @param shown the best design, or else the nearest
 * @param explanation of that design, unless a plugin's fault ended the search
 */
public record SolutionReport(Solution solution, Optional<Illustration> shown, Optional<Explanation> explanation) {}
