package org.relopt.importer.internal.openpsa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.relopt.importer.internal.common.Element;

/**
 * Expands a common-cause group of n members into an independent event for each set of k that can fail together, of
 * probability Q·share(k):
 *
 * <ul>
 *   <li>beta-factor: 1 − β for k = 1, and β for k = n;
 *   <li>MGL: ρ₂···ρₖ·(1 − ρₖ₊₁) / C(n − 1, k − 1);
 *   <li>alpha-factor, for tests that are not staggered: k·αₖ / Σ i·αᵢ / C(n − 1, k − 1);
 *   <li>phi-factor: φₖ.
 * </ul>
 */
final class CommonCauses {
    private static final int MOST_EVENTS = 10_000;

    private final Element group;
    private final List<String> members;
    private final Expressions.Value total;
    private final Map<String, List<Event>> causes = new HashMap<>();
    private boolean timed;
    private int events;

    CommonCauses(Element group, String scope, Expressions expressions) {
        this.group = group;
        members = members(group).stream().map(member -> member.required("name")).toList();
        total = expressions.probability(only(one("distribution")), scope);
        timed = total.timed();
        double[] shares = shares(scope, expressions);
        for (int size = 1; size <= members.size(); size++) {
            if (shares[size] > 0) {
                addSets(size, total.number() * shares[size]);
            }
        }
    }

    static List<Element> members(Element group) {
        List<Element> members = group.children("members").stream()
                .flatMap(list -> list.children().stream())
                .toList();
        if (members.size() < 2) {
            throw group.refusal("the group '" + group.required("name") + "' has " + members.size()
                    + " member(s); list two or more basic events under <members>");
        }
        return members;
    }

    /** The events that each make a member fail. */
    List<Event> of(String member) {
        return causes.getOrDefault(member, List.of());
    }

    private double[] shares(String scope, Expressions expressions) {
        int n = members.size();
        String model = group.required("model");
        double[] factors = factors(model, scope, expressions);
        double weighted = 0;
        double sum = 0;
        for (int k = 1; k <= n; k++) {
            weighted += k * factors[k];
            sum += factors[k];
        }
        if (model.equals("phi-factor") ? Math.abs(sum - 1) > 1e-4 : model.equals("alpha-factor") && sum == 0) {
            throw group.refusal(
                    "the factors of '" + group.required("name") + "' sum to " + sum + "; make them sum to 1");
        }
        double[] shares = new double[n + 1];
        double sets = 1;
        double reach = 1;
        for (int k = 1; k <= n; k++) {
            shares[k] = switch (model) {
                case "beta-factor" -> k == 1 ? 1 - factors[n] : factors[k];
                case "MGL" -> reach * (1 - factors[k + 1]) / sets;
                case "alpha-factor" -> k * factors[k] / weighted / sets;
                case "phi-factor" -> factors[k];
                default ->
                    throw group.refusal("the model '" + model
                            + "' is not supported; use beta-factor, MGL, alpha-factor or phi-factor");
            };
            reach *= factors[k + 1];
            sets = sets * (n - k) / k;
        }
        return shares;
    }

    /** By level. A factor without a level follows the one before it, and levels after the last have none. */
    private double[] factors(String model, String scope, Expressions expressions) {
        int n = members.size();
        int first = model.equals("beta-factor") ? n : model.equals("MGL") ? 2 : 1;
        List<Element> given = new ArrayList<>(group.children("factor"));
        group.children("factors").forEach(list -> given.addAll(list.children()));
        double[] factors = new double[n + 2];
        boolean[] seen = new boolean[n + 2];
        int level = first - 1;
        for (Element factor : given) {
            level = factor.attribute("level").isPresent() ? Formulas.bound(factor, "level", first, n) : level + 1;
            if (level > n || seen[level]) {
                throw factor.refusal("one factor too many for level " + level + " of " + n + " members; delete it");
            }
            seen[level] = true;
            Expressions.Value value = expressions.probability(only(factor), scope);
            factors[level] = value.number();
            timed |= value.timed();
        }
        for (level = first; level < first + Math.max(1, given.size()); level++) {
            if (!seen[level]) {
                throw group.refusal(
                        "the group '" + group.required("name") + "' has no factor for level " + level + "; add one");
            }
        }
        return factors;
    }

    /** Goes through the sets of this size in lexicographic order. */
    private void addSets(int size, double probability) {
        int[] set = new int[size];
        for (int moved = 0; moved >= 0; ) {
            for (int place = moved + 1; place < size; place++) {
                set[place] = set[place - 1] + 1;
            }
            add(set, probability);
            moved = size - 1;
            while (moved >= 0 && set[moved] == members.size() - size + moved) {
                moved--;
            }
            if (moved >= 0) {
                set[moved]++;
            }
        }
    }

    private void add(int[] set, double probability) {
        if (++events > MOST_EVENTS) {
            throw group.refusal("the group '" + group.required("name") + "' makes more than the limit of 10,000 events;"
                    + " give factors for fewer levels, or use the beta-factor model");
        }
        List<String> names = new ArrayList<>();
        for (int member : set) {
            names.add(members.get(member));
        }
        String which = set.length == members.size() ? "all" : String.join(" + ", names);
        Event event = new Event.Basic(group.required("name") + ": " + which, probability, timed, Map.of());
        names.forEach(name ->
                causes.computeIfAbsent(name, member -> new ArrayList<>()).add(event));
    }

    private Element one(String tag) {
        List<Element> found = group.children(tag);
        if (found.size() != 1) {
            throw group.refusal(
                    "the group '" + group.required("name") + "' has " + found.size() + " <" + tag + ">; give it one");
        }
        return found.get(0);
    }

    private static Element only(Element holder) {
        Expressions.requireArguments(holder, 1);
        return holder.children().get(0);
    }
}
