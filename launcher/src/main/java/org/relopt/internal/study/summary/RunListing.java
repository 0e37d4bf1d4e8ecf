package org.relopt.internal.study.summary;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.relopt.api.explain.Table;
import org.relopt.internal.study.store.Plan;
import org.relopt.internal.study.store.RunRecord;
import org.relopt.internal.study.store.StudyFolder;

/** Every recorded run of a plan, by instance, optimizer and seed, whatever order they finished in. */
public final class RunListing {
    private RunListing() {}

    /** One setup's runs under the names that the plan gives them now. */
    private record Pair(Plan.Case instance, String label, String setup) {}

    private static List<Pair> pairs(Plan plan) {
        return plan.instances().stream()
                .flatMap(instance -> instance.setups().entrySet().stream()
                        .map(setup -> new Pair(instance, setup.getKey(), setup.getValue())))
                .toList();
    }

    /** The results for JSON. They are read from the folder as they are written, so that they need no memory. */
    public static Iterable<Object> results(Plan plan, StudyFolder folder) {
        // The iterator of a flat-mapped stream would buffer all the runs of a pair.
        return Iterables.concat(Lists.transform(pairs(plan), pair ->
                (Iterable<Object>) () -> results(pair, plan, folder).iterator()));
    }

    private static Stream<Object> results(Pair pair, Plan plan, StudyFolder folder) {
        return folder.runs(pair.setup(), plan).map(run -> result(pair, run));
    }

    private static Object result(Pair pair, RunRecord run) {
        Map<Object, Object> tree = new LinkedHashMap<>();
        tree.put("instance", pair.instance().name());
        tree.put("label", pair.label());
        tree.putAll(run.result());
        tree.put("inputs", run.inputs());
        return tree;
    }

    public static Table table(Plan plan, StudyFolder folder) {
        Table table = new Table(
                "runs",
                "Runs",
                "instance",
                "optimizer",
                "seed",
                "status",
                "objective",
                "evaluations",
                "seconds",
                "fault");
        for (Pair pair : pairs(plan)) {
            folder.runs(pair.setup(), plan)
                    .forEach(run -> table.add(
                            pair.instance().name(),
                            pair.label(),
                            run.seed(),
                            run.status(),
                            run.hasDesign() ? run.metric(pair.instance().objective()) : "",
                            run.evaluations(),
                            run.seconds(),
                            run.fault().orElse("")));
        }
        return table;
    }
}
