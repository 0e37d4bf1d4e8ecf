package org.relopt.importer.internal.openpsa;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relopt.api.InputException;
import org.relopt.importer.internal.common.Element;

/** What the files define, and what their names refer to. Events and parameters have a name space each. */
final class Definitions {
    /** The tags that refer to an event. */
    static final Set<String> EVENTS = Set.of("event", "gate", "basic-event", "house-event");

    private final Consumer<String> warnings;
    private final NameSpace events = new NameSpace();
    private final NameSpace parameters = new NameSpace();

    /** A public thing is known by its name and its path, and a private one by its path alone. */
    private static final class NameSpace {
        final Map<String, Definition> byName = new LinkedHashMap<>();
        final Map<String, String> namesByPath = new HashMap<>();

        /** Looks in the container first, and then in each around it. */
        @Nullable
        Definition find(String reference, String scope) {
            for (String around = scope;
                    ;
                    around = around.substring(0, around.lastIndexOf('.', around.length() - 2) + 1)) {
                String name = namesByPath.get(around + reference);
                if (name != null || around.isEmpty()) {
                    return byName.get(name == null ? reference : name);
                }
            }
        }
    }

    Definitions(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    void collect(Element root) {
        collect(root, "", false);
    }

    private void collect(Element container, String scope, boolean privateByDefault) {
        for (Element child : Definition.content(container)) {
            boolean hidden = child.attribute("role").map("private"::equals).orElse(privateByDefault);
            switch (child.tag()) {
                case "model-data" -> collect(child, scope, hidden);
                case "define-fault-tree", "define-component" ->
                    collect(child, scope + child.required("name") + ".", hidden);
                case "define-gate", "define-basic-event", "define-house-event", "define-parameter" ->
                    define(child.tag().substring("define-".length()), child, scope, hidden, null);
                case "define-CCF-group" ->
                    CommonCauses.members(child).forEach(member -> define("basic-event", member, scope, hidden, child));
                case "include" ->
                    throw child.refusal(
                            "<include> is not supported, as no other file is opened; remove it, and name all the files in"
                                    + " one command: relopt import FILE...");
                default ->
                    throw child.refusal("<" + child.tag() + "> is not supported; only fault trees, their data and"
                            + " common-cause groups are read, so remove it from a copy of the file");
            }
        }
    }

    private void define(String kind, Element element, String scope, boolean hidden, @Nullable Element group) {
        NameSpace space = kind.equals("parameter") ? parameters : events;
        String path = scope + element.required("name");
        Definition later = new Definition(kind, hidden ? path : element.required("name"), scope, element, group);
        space.namesByPath.put(path, later.name());
        Definition earlier = space.byName.put(later.name(), later);
        if (earlier == null) {
            return;
        }
        String twice =
                "'" + later.name() + "' is also defined at " + earlier.element().place();
        if (!earlier.kind().equals(kind)) {
            throw element.refusal(twice + ", as a " + earlier.kind() + "; rename one of them");
        }
        if (later.isBare()) {
            space.byName.put(later.name(), earlier);
        } else if (!earlier.isBare() && (group != null || earlier.group() != null)) {
            throw element.refusal(twice + "; a member of a common-cause group has its probability from that one group");
        } else if (!earlier.isBare()) {
            warnings.accept(element.place() + ": " + twice + "; this later definition counts, so delete one of them");
        }
    }

    Set<String> eventNames() {
        return events.byName.keySet();
    }

    /** What a reference such as {@code <gate name="g"/>} stands for, within a container. */
    Definition resolve(Element reference, String scope) {
        String kind =
                reference.tag().equals("event") ? reference.attribute("type").orElse("event") : reference.tag();
        NameSpace space = kind.equals("parameter") ? parameters : events;
        String name = reference.required("name");
        Definition found = space.find(name, scope);
        if (found == null) {
            throw reference.refusal(InputException.unknown("", kind, name, space.byName.keySet())
                            .getMessage() + " (if another file defines it, name all the files: relopt import FILE...)");
        }
        if (!kind.equals("event") && !kind.equals(found.kind())) {
            throw reference.refusal(
                    "'" + name + "' is a " + found.kind() + ", not a " + kind + "; write <" + found.kind() + ">");
        }
        return found;
    }

    /** The gate that was asked for, or else the one that no other uses. */
    Definition top(Optional<String> wanted, String file) {
        List<Definition> gates = events.byName.values().stream()
                .filter(event -> event.kind().equals("gate"))
                .toList();
        if (gates.isEmpty()) {
            throw new InputException(
                    file, "defines no gate; import it together with the file that holds the fault tree");
        }
        if (wanted.isPresent()) {
            Definition found = events.find(wanted.get(), "");
            if (found == null) {
                throw InputException.unknown(
                        file + ": top",
                        "gate",
                        wanted.get(),
                        gates.stream().map(Definition::name).toList());
            }
            return found;
        }
        Set<Definition> unused = new LinkedHashSet<>(gates);
        Map<Definition, Boolean> seen = new HashMap<>();
        // Walking from every gate also finds a cycle that hangs under no top.
        gates.forEach(gate -> evaluate(gate, seen, each -> {
            uses(each).forEach(unused::remove);
            return true;
        }));
        if (unused.size() > 1) {
            String names = unused.stream().limit(8).map(Definition::name).collect(Collectors.joining(", "));
            throw new InputException(
                    file,
                    "has " + unused.size() + " top gates (" + names + (unused.size() > 8 ? ", ..." : "")
                            + "); choose one with: relopt import FILE --param top="
                            + unused.iterator().next().name());
        }
        return unused.iterator().next();
    }

    /**
     * The value of a definition, after those of all that it uses. It keeps a stack of its own, because a chain of gates
     * may be longer than the thread's.
     */
    <T> T evaluate(Definition root, Map<Definition, T> values, Function<Definition, T> meaning) {
        T value = values.get(root);
        if (value != null) {
            return value;
        }
        Deque<Definition> path = new ArrayDeque<>(List.of(root));
        Deque<Iterator<Definition>> waiting =
                new ArrayDeque<>(List.of(uses(root).iterator()));
        Set<Definition> onPath = new HashSet<>(path);
        while (true) {
            if (!waiting.element().hasNext()) {
                waiting.pop();
                Definition done = path.pop();
                onPath.remove(done);
                value = meaning.apply(done);
                values.put(done, value);
                if (path.isEmpty()) {
                    return value;
                }
                continue;
            }
            Definition next = waiting.element().next();
            if (!values.containsKey(next)) {
                if (!onPath.add(next)) {
                    throw path.element()
                            .element()
                            .refusal("'" + path.element().name() + "' uses '" + next.name()
                                    + "', which leads back to it; break this cycle");
                }
                path.push(next);
                waiting.push(uses(next).iterator());
            }
        }
    }

    /** The events of a gate's formula, or the parameters of a parameter's expression. */
    private List<Definition> uses(Definition user) {
        List<Definition> used = new ArrayList<>();
        if (user.kind().equals("gate") || user.kind().equals("parameter")) {
            addUses(user.body(), user, used);
        }
        return used;
    }

    private void addUses(Element element, Definition user, List<Definition> used) {
        if (user.kind().equals("gate")
                ? EVENTS.contains(element.tag())
                : element.tag().equals("parameter")) {
            used.add(resolve(element, user.scope()));
        }
        for (Element child : element.children()) {
            addUses(child, user, used);
        }
    }
}
