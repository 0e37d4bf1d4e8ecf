package org.relopt.internal.explain;

import java.util.List;
import java.util.Optional;
import org.relopt.internal.results.Evaluation;

/**
 * All that the report of {@code evaluate} or {@code explain} shows.
 *
 * @param shown one for each design of the evaluation
 * @param explanation of the design, if there is only one
 */
public record EvaluationReport(Evaluation evaluation, List<Illustration> shown, Optional<Explanation> explanation) {}
