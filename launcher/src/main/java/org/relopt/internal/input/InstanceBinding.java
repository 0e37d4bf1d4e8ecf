package org.relopt.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relopt.api.InputException;
import org.relopt.internal.input.tree.Node;

/** The way from an instance file's tree to its model's record, which can be gone again with other numbers. */
final class InstanceBinding {
    private static final List<String> SHARED_KEYS =
            List.of("format", "model", "name", "description", "goal", "$schema");

    /** The record, and what reading it found out. */
    record Bound(Record fields, Units units, List<Path> files, Places places) {}

    private final @Nullable Path file;
    private final Node.Mapping root;
    private final Class<? extends Record> type;
    private final @Nullable Node missionTime;
    private final List<String> otherKeys = new ArrayList<>(SHARED_KEYS);

    /** Checks the file's top level. Tables lie relative to {@code file}, or to the working directory if it is null. */
    InstanceBinding(@Nullable Path file, Node.Mapping root, Class<? extends Record> type) {
        this.file = file;
        this.root = root;
        this.type = type;
        missionTime = StandIn.takesMissionTime(type) ? root.get(Conventions.MISSION_TIME) : null;
        if (missionTime != null) {
            otherKeys.add(Conventions.MISSION_TIME);
            try {
                DataSheet.figure(missionTime, Conventions.MISSION_TIME);
            } catch (InputException e) {
                throw missionTime.refusal(Conventions.MISSION_TIME, Places.message(e));
            }
        }
        Binder.refuseUnknownKeys(root, RecordShape.of(type), otherKeys, Trail.ROOT);
    }

    /** Reads the tables and binds the record. The metrics are those that the goal names. */
    Bound bind(List<String> metrics, @Nullable Variation variation, Consumer<String> warnings) {
        List<String> raised = new ArrayList<>();
        try {
            return bind(metrics, variation, false, raised::add);
        } catch (Intervals.Needed e) {
            raised.clear();
            return bind(metrics, variation, true, raised::add);
        } finally {
            raised.forEach(warnings);
        }
    }

    private Bound bind(
            List<String> metrics, @Nullable Variation variation, boolean asRates, Consumer<String> warnings) {
        Set<String> names = new HashSet<>();
        TableReader tables =
                new TableReader(file, metrics, name -> namesIn(names).contains(name), warnings);
        Conversions conversions = new Conversions(metrics, asRates, warnings);
        Binder binder = new Binder(tables, conversions, missionTime, variation);
        Record fields = binder.record(root, type, Trail.ROOT, otherKeys);
        return new Bound(fields, conversions.close(), tables.files(), binder.places());
    }

    /** Gathered only if some row looks like a total. */
    private Set<String> namesIn(Set<String> names) {
        if (names.add("")) {
            root.keys().stream().filter(key -> !otherKeys.contains(key)).forEach(key -> gather(root.get(key), names));
        }
        return names;
    }

    private static void gather(@Nullable Node node, Set<String> names) {
        if (node instanceof Node.Scalar scalar) {
            names.add(Scalars.canonical(scalar.text()));
        } else if (node instanceof Node.Sequence list) {
            list.items().forEach(item -> gather(item, names));
        } else if (node instanceof Node.Mapping mapping) {
            mapping.values().forEach(item -> gather(item, names));
        }
    }
}
