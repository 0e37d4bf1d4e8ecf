package org.relopt.internal.sensitivity;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.internal.results.Subject;
import org.relopt.solve.Design;

/** Orders the inputs by how much they matter. */
public final class Swings {
    private final Sensitivity result;
    private final List<Swing> swings;
    private final List<String> metrics;

    /** An input with its cases: two, unless the run was interrupted. */
    public record Swing(Input input, List<WhatIf> cases) {
        /** The chosen design with this input multiplied, or divided. */
        public Optional<Design> kept(boolean multiplied) {
            return cases.stream()
                    .filter(each -> (each.factor() > 1) == multiplied)
                    .findFirst()
                    .flatMap(WhatIf::kept);
        }
    }

    public Swings(Sensitivity result) {
        this.result = result;
        swings = result.cases().stream()
                .collect(Collectors.groupingBy(each -> each.input().field(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(cases -> new Swing(cases.get(0).input(), cases))
                .toList();
        Subject subject = result.subject();
        List<String> ofGoal =
                Sensitivity.goalMetrics(subject).stream().filter(this::moves).toList();
        metrics = !ofGoal.isEmpty()
                ? ofGoal
                : subject.metrics().stream()
                        .map(Metric::name)
                        .filter(this::moves)
                        .limit(1)
                        .toList();
    }

    /** The goal's metrics that some input moves, or else the first of the model's that one does. */
    public List<String> metrics() {
        return metrics;
    }

    private boolean moves(String metric) {
        return swings.stream().anyMatch(swing -> width(swing, metric) > 0);
    }

    /** The length of a tornado's bar; 0 for mere rounding. */
    private double width(Swing swing, String metric) {
        Design chosen = result.chosen().orElseThrow();
        if (!chosen.metrics().containsKey(metric)) {
            return 0;
        }
        double[] changes = swing.cases.stream()
                .flatMap(each -> each.kept().stream())
                .mapToDouble(kept -> WhatIf.change(result.subject(), metric, chosen, kept))
                .toArray();
        double width = DoubleStream.of(changes).reduce(0, Math::max)
                - DoubleStream.of(changes).reduce(0, Math::min);
        double size = Math.min(
                Math.abs(chosen.metric(metric)),
                result.subject()
                        .metric(metric)
                        .complement()
                        .map(chosen.metrics()::get)
                        .orElse(Double.MAX_VALUE));
        return width > size * Limit.TOLERANCE ? width : 0;
    }

    /** The inputs that move a metric, those that move it most first. */
    public List<Swing> moving(String metric) {
        return swings.stream()
                .filter(swing -> width(swing, metric) > 0)
                .sorted(widest(metric))
                .toList();
    }

    /** The first of those, as long as their bars can be seen beside the longest. */
    public List<Swing> visible(String metric, int most) {
        List<Swing> all = moving(metric);
        double longest = all.stream()
                .mapToDouble(swing -> width(swing, metric))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return all.stream()
                .filter(swing -> width(swing, metric) >= longest / 100)
                .limit(most)
                .toList();
    }

    private Comparator<Swing> widest(String metric) {
        return Comparator.comparingDouble(swing -> -width(swing, metric));
    }

    /** The inputs that turn a verdict. */
    List<Swing> decisive() {
        return notable().stream().filter(this::turns).toList();
    }

    private boolean turns(Swing swing) {
        return swing.cases.stream().anyMatch(result::turns);
    }

    /** The inputs of which there is something to say: first those that turn a limit, then the choice, then the rest. */
    List<Swing> notable() {
        Comparator<Swing> order = Comparator.comparing(
                        (Swing swing) -> swing.cases.stream().noneMatch(result::turnsLimits))
                .thenComparing(swing -> !turns(swing));
        for (String metric : metrics) {
            order = order.thenComparing(widest(metric));
        }
        return swings.stream()
                .filter(swing -> turns(swing)
                        || metrics.stream().anyMatch(metric -> width(swing, metric) > 0)
                        || swing.cases.stream().anyMatch(each -> each.refused().isPresent()))
                .sorted(order)
                .toList();
    }

    /** How many inputs are not notable. */
    int idle() {
        return swings.size() - notable().size();
    }
}
