package org.relopt.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.internal.input.LoadedInstance;
import org.relopt.internal.input.WeightedSum;
import org.relopt.solve.Design;

/**
 * What an answer is about. It holds no problem, so whoever reads it cannot compute.
 *
 * @param instance the inputs used: its name, files and fields, and the goal as the user stated it
 * @param metrics the model's, followed by the weighted sum if there is one
 * @param objective the name of the metric that designs are ranked by, which stands in where the user named none
 * @param assumptions what the model takes for granted, a sentence each
 */
public record Subject(
        LoadedInstance instance,
        List<Metric> metrics,
        String objective,
        Optional<WeightedSum> sum,
        List<String> assumptions) {

    /**
     * One term of a weighted sum, for one design.
     *
     * @param contribution weight × value
     * @param share the size of the contribution, as a fraction of the sizes of all
     */
    public record Share(String metric, double weight, double value, double contribution, double share) {}

    /** The model's id. */
    public String model() {
        return instance.model().id();
    }

    /** The goal as the user stated it. */
    public Goal goal() {
        return instance.goal();
    }

    /** The unit or currency of each metric that has one, as in cost: EUR. */
    public Map<String, String> units() {
        return instance.units().ofMetrics(metrics);
    }

    public Metric metric(String name) {
        return metrics.stream()
                .filter(metric -> metric.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** A design's metrics as the array that rankings read. */
    public double[] values(Design design) {
        return values(design, metrics);
    }

    public static double[] values(Design design, List<Metric> metrics) {
        return metrics.stream()
                .mapToDouble(metric -> design.metrics().getOrDefault(metric.name(), Double.NaN))
                .toArray();
    }

    /** What each term adds to a design's objective; nothing unless that is a weighted sum. */
    public List<Share> shares(Design design) {
        List<WeightedSum.Term> terms = sum.map(WeightedSum::terms).orElse(List.of());
        double size = terms.stream()
                .mapToDouble(term -> Math.abs(term.of(design.metric(term.metric()))))
                .sum();
        List<Share> shares = new ArrayList<>();
        for (WeightedSum.Term term : terms) {
            double value = design.metric(term.metric());
            double added = term.of(value);
            double share = added == 0 ? 0 : Double.isInfinite(added) ? 1 : Math.abs(added) / size;
            shares.add(new Share(term.metric(), term.weight(), value, added, share));
        }
        return shares;
    }

    /** Writes the values of its metrics for people. */
    public Amounts amounts() {
        return new Amounts(this);
    }

    /** A metric's unit, or nothing. A weighted sum has that of a term which it takes as it is. */
    public String unit(Metric metric) {
        if (sum.isPresent() && metric.name().equals(objective)) {
            return sum.get().terms().stream()
                    .filter(term -> Math.abs(term.weight()) == 1)
                    .map(term -> unit(metric(term.metric())))
                    .findFirst()
                    .orElse("");
        }
        return instance.units().ofMetrics(List.of(metric)).getOrDefault(metric.name(), "");
    }

    /** The unit of a field such as "components.capacity", or nothing. */
    public String unitOfField(String path) {
        return instance.units().ofFields().getOrDefault(path, "");
    }
}
