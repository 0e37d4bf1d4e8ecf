package org.relopt.optimizer.seriesexact;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.relopt.api.Evaluator;
import org.relopt.api.Metric;
import org.relopt.api.Problem;
import org.relopt.api.Series;
import org.relopt.api.encoding.IntegerVector;

/** A third party's series: each stage is a plain table of links. */
final class Chain implements Problem<int[], Chain.Row>, Series<int[]> {
    static final int SUCCESS = 0;
    static final int FAILURE = 1;
    static final int DOWNTIME = 2;
    static final int COST = 3;
    static final int METRIC_COUNT = 7;
    static final double HOURS = 8760;
    static final List<Metric> METRICS = Stream.concat(
                    Metric.probabilities("success", "failure", "it holds").stream(),
                    Stream.of(
                            Metric.loss("downtime", "Hours down"),
                            Metric.resource("cost"),
                            Metric.resource("weight"),
                            Metric.resource("volume"),
                            Metric.loss("noise", "No sum over stages")))
            .toList();

    /** An option, with its uses by metric and its probabilities by level. */
    record Link(double[] uses, double[] success, double[] failure) {}

    /** The link that a stage has. */
    public record Row(int link) {}

    private final double[] weights;
    private final Link[][] links;
    private final IntegerVector encoding;

    Chain(double[] weights, Link[][] links) {
        this.weights = weights;
        this.links = links;
        IntegerVector.Builder vector = IntegerVector.builder();
        Arrays.stream(links).forEach(stage -> vector.count(0, stage.length - 1));
        encoding = vector.build();
    }

    @Override
    public List<Metric> metrics() {
        return METRICS;
    }

    @Override
    public IntegerVector encoding() {
        return encoding;
    }

    @Override
    public Evaluator<int[]> evaluator(Set<Metric> wanted) {
        return (genome, values) -> System.arraycopy(values(genome), 0, values, 0, METRIC_COUNT);
    }

    double[] values(int[] genome) {
        double[] values = new double[METRIC_COUNT];
        for (int level = 0; level < weights.length; level++) {
            double holds = weights[level];
            for (int stage = 0; stage < links.length; stage++) {
                values[FAILURE] += holds * links[stage][genome[stage]].failure[level];
                holds *= links[stage][genome[stage]].success[level];
            }
            values[SUCCESS] += holds;
        }
        values[SUCCESS] = Math.min(1, values[SUCCESS]);
        values[FAILURE] = Math.min(1, values[FAILURE]);
        values[DOWNTIME] = HOURS * values[FAILURE];
        for (int stage = 0; stage < links.length; stage++) {
            for (int resource = COST; resource < METRIC_COUNT; resource++) {
                values[resource] += links[stage][genome[stage]].uses[resource];
            }
        }
        return values;
    }

    @Override
    public List<Row> rows(int[] genome) {
        return Arrays.stream(genome).mapToObj(Row::new).toList();
    }

    @Override
    public int[] genome(List<Row> rows) {
        return rows.stream().mapToInt(Row::link).toArray();
    }

    @Override
    public Optional<Series<int[]>> series() {
        return Optional.of(this);
    }

    @Override
    public int stages() {
        return links.length;
    }

    @Override
    public double[] levelWeights() {
        return weights.clone();
    }

    @Override
    public Map<String, Double> failureMultiples() {
        return Map.of("downtime", HOURS);
    }

    @Override
    public void list(int stage, Menu menu) {
        for (int index = 0; index < links[stage].length; index++) {
            Link link = links[stage][index];
            if (menu.wants(link.uses)) {
                menu.add(new int[] {index}, link.uses, link.success, link.failure);
            }
        }
    }

    @Override
    public void write(int stage, int[] choice, int[] genome) {
        genome[stage] = choice[0];
    }
}
