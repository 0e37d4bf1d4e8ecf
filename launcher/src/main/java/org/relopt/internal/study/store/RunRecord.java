package org.relopt.internal.study.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.relopt.internal.input.Records;
import org.relopt.internal.output.Json;
import org.relopt.solve.Improvement;

/** One run as it is stored. Before it has a result, it is the task that a runner is given. Immutable. */
public final class RunRecord {
    private final Map<?, ?> fields;

    private RunRecord(Map<?, ?> fields) {
        this.fields = fields;
    }

    /**
     * A run that is still to be done.
     *
     * @param setup the digest of the inputs
     * @param inputs all but the seed that the result depends on
     * @param given the parameters as the user wrote them
     */
    public static RunRecord task(
            String setup, long seed, String instance, String label, Map<String, ?> inputs, Map<String, String> given) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("setup", setup);
        fields.put("seed", seed);
        fields.put("instance", instance);
        fields.put("label", label);
        fields.put("inputs", inputs);
        fields.put("given", given);
        return new RunRecord(fields);
    }

    public static RunRecord parse(String json) {
        return new RunRecord((Map<?, ?>) Records.parseTree(json));
    }

    /**
     * This task, done.
     *
     * @param result as {@code solve --json} prints it
     * @param score of the design, if there is a feasible one
     */
    public RunRecord finished(Map<String, Object> result, OptionalDouble score, List<Improvement> trace) {
        Map<Object, Object> all = new LinkedHashMap<>(fields);
        all.put("result", result);
        score.ifPresent(value -> all.put("score", value));
        all.put(
                "trace",
                trace.stream()
                        .map(step ->
                                List.<Number>of(step.evaluations(), step.seconds(), step.objective(), step.score()))
                        .toList());
        return new RunRecord(all);
    }

    public String toJson() {
        return Json.compact(fields);
    }

    public String setup() {
        return field("setup").toString();
    }

    public long seed() {
        return ((Number) field("seed")).longValue();
    }

    /** The instance's name when the run was made. */
    public String instance() {
        return field("instance").toString();
    }

    /** The optimizer's label when the run was made. */
    public String label() {
        return field("label").toString();
    }

    public Map<?, ?> inputs() {
        return (Map<?, ?>) field("inputs");
    }

    public Map<?, ?> given() {
        return (Map<?, ?>) field("given");
    }

    public Map<?, ?> result() {
        return (Map<?, ?>) field("result");
    }

    public String status() {
        return String.valueOf(result().get("status"));
    }

    /** Why the run failed, if it did. */
    public Optional<String> fault() {
        return Optional.ofNullable(result().get("fault")).map(Object::toString);
    }

    public boolean wasInterrupted() {
        return result().containsKey("interrupted");
    }

    /** Whether it ended in good order with a feasible design. */
    public boolean hasDesign() {
        return fields.containsKey("score") && fault().isEmpty();
    }

    /** The ranking's score of the design, where lower is better; infinite without one. */
    public double score() {
        return hasDesign() ? number(field("score")) : Double.POSITIVE_INFINITY;
    }

    /** A metric of the design; NaN without one. */
    public double metric(String name) {
        return hasDesign() && result().get("metrics") instanceof Map<?, ?> metrics
                ? number(Objects.requireNonNull(metrics.get(name), name))
                : Double.NaN;
    }

    public long evaluations() {
        return ((Number) Objects.requireNonNull(result().get("evaluations"))).longValue();
    }

    public double seconds() {
        return number(Objects.requireNonNull(result().get("seconds")));
    }

    public List<Improvement> trace() {
        return ((List<?>) field("trace"))
                .stream()
                        .map(step -> (List<?>) step)
                        .map(step -> new Improvement(
                                ((Number) step.get(0)).longValue(),
                                number(step.get(1)),
                                number(step.get(2)),
                                number(step.get(3))))
                        .toList();
    }

    private Object field(String name) {
        return Objects.requireNonNull(fields.get(name), name);
    }

    /** JSON holds an infinity as text. */
    private static double number(Object value) {
        return value instanceof Number number ? number.doubleValue() : Double.parseDouble(value.toString());
    }
}
