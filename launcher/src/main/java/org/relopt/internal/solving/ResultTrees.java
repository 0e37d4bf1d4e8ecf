package org.relopt.internal.solving;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.solve.Design;
import org.relopt.solve.Front;
import org.relopt.solve.Outcome;
import org.relopt.solve.Result;
import org.relopt.solve.Status;
import org.relopt.solve.UnmetLimit;

/** The stored form of results, as trees for {@code Json}. Fields may be added, but never changed or removed. */
public final class ResultTrees {
    public static final int FORMAT = 1;

    private ResultTrees() {}

    public static Map<String, Object> of(Result result) {
        Map<String, Object> tree = head(result);
        result.design().ifPresent(design -> tree.putAll(of(design)));
        result.bound().ifPresent(bound -> tree.put("bound", bound));
        result.gap().ifPresent(gap -> tree.put("gap", gap));
        if (result.design().isEmpty()) {
            tree.put("unmet", result.unmet().stream().map(ResultTrees::of).toList());
            result.nearest().ifPresent(nearest -> tree.put("nearest", of(nearest)));
        }
        tree.put("method", result.method());
        return withTail(tree, result);
    }

    public static Map<String, Object> of(Front front) {
        Map<String, Object> tree = head(front);
        tree.put("trade", front.trade());
        tree.put("exact", front.status() == Status.OPTIMAL);
        tree.put("provedPoints", front.provedPoints());
        tree.put("points", front.points().stream().map(ResultTrees::of).toList());
        tree.put("methods", front.methods());
        return withTail(tree, front);
    }

    /** What {@code evaluate} prints. */
    public static Map<String, Object> evaluation(String model, Goal goal, Design design) {
        Map<String, Object> tree = head(model);
        tree.putAll(of(design));
        tree.put("feasible", design.feasible());
        tree.put("goal", of(goal));
        return tree;
    }

    /** A new tree with the fields that every stored output starts with. */
    public static Map<String, Object> head(String model) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("format", FORMAT);
        tree.put("model", model);
        return tree;
    }

    private static Map<String, Object> head(Outcome outcome) {
        Map<String, Object> tree = head(outcome.model());
        tree.put("optimizer", outcome.optimizer());
        tree.put("seed", outcome.seed());
        tree.put("status", outcome.status().toString());
        return tree;
    }

    private static Map<String, Object> withTail(Map<String, Object> tree, Outcome outcome) {
        tree.put("goal", of(outcome.goal()));
        tree.put("evaluations", outcome.evaluations());
        tree.put("seconds", outcome.seconds());
        if (outcome.cancelled()) {
            tree.put("interrupted", true);
        }
        outcome.fault().ifPresent(fault -> tree.put("fault", String.valueOf(fault.getMessage())));
        return tree;
    }

    private static Map<String, Object> of(Design design) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("design", design.table());
        tree.put("metrics", design.metrics());
        return tree;
    }

    /** A goal as an instance file writes it. */
    public static Map<String, Object> of(Goal goal) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put(goal.maximizes() ? "maximize" : "minimize", goal.objective());
        List<Limit> limits = goal.limits();
        if (!limits.isEmpty()) {
            Map<String, Object> subjectTo = new LinkedHashMap<>();
            limits.forEach(limit -> subjectTo.put(limit.metric(), ends(limit)));
            tree.put("subjectTo", subjectTo);
        }
        return tree;
    }

    private static Map<String, Object> of(UnmetLimit unmet) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("metric", unmet.limit().metric());
        tree.putAll(ends(unmet.limit()));
        tree.put("best", unmet.best());
        tree.put("proved", unmet.proved());
        tree.put("othersHeld", unmet.othersHeld());
        return tree;
    }

    private static Map<String, Object> ends(Limit limit) {
        Map<String, Object> ends = new LinkedHashMap<>();
        if (Double.isFinite(limit.min())) {
            ends.put("min", limit.min());
        }
        if (Double.isFinite(limit.max())) {
            ends.put("max", limit.max());
        }
        return ends;
    }
}
