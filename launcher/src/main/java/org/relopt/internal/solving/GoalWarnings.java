package org.relopt.internal.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.internal.input.WeightedSum;
import org.relopt.internal.input.tree.Numbers;

/** Finds the slips in a goal that would end in a proof of the wrong question. */
final class GoalWarnings {
    private GoalWarnings() {}

    static List<String> of(Goal goal, Optional<WeightedSum> sum, List<Metric> metrics) {
        List<String> warnings = new ArrayList<>();
        for (Metric metric : metrics) {
            if (metric.complement().isPresent()) {
                goal.limit(metric.name()).ifPresent(limit -> warnings.addAll(percentages(limit)));
            }
            for (WeightedSum.Term term : sum.map(WeightedSum::terms).orElse(List.of())) {
                boolean raises = goal.maximizes() == term.weight() > 0;
                if (term.metric().equals(metric.name()) && term.weight() != 0 && raises != metric.higherIsBetter()) {
                    warnings.add("the objective rewards " + (raises ? "higher " : "lower ") + metric.name()
                            + "; if that is not meant, change the sign of its term");
                }
            }
        }
        return warnings;
    }

    private static List<String> percentages(Limit limit) {
        return Stream.of(limit.min(), limit.max())
                .filter(end -> end > 1 && end <= 100)
                .map(Numbers::format)
                .map(shown -> limit.metric() + " is a probability, but its limit is " + shown
                        + "; for a percentage, write " + shown + "%")
                .toList();
    }
}
