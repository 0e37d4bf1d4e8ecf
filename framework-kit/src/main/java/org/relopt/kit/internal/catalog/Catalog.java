package org.relopt.kit.internal.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.relopt.api.InputException;
import org.relopt.api.Metric;

/**
 * An instance's subsystems, versions and resources, checked and numbered. A genome holds the units bought of each
 * version, those of one subsystem together. Errors have paths under {@code components} and {@code subsystems}, with the
 * indices of the lists given here. Immutable.
 *
 * <pre>{@code
 * Catalog catalog = new Catalog(ownMetrics, offers, rules, new Policy(instance.mixing(), 1, false));
 * SearchSpace space = SearchSpace.within(catalog, goal);
 * IntegerVector encoding = space.encoding(version -> capacity[version.row]);
 * }</pre>
 */
public final class Catalog {
    /** Stands for a cap that the instance does not set. */
    public static final int UNCAPPED = Integer.MAX_VALUE;

    /**
     * What holds for the whole instance.
     *
     * @param mixing whether several versions may be bought for one subsystem
     * @param minUnits the least units of a subsystem that has no rule
     * @param sortsResources whether resources go by name, and not in the order in which they first appear
     */
    public record Policy(boolean mixing, int minUnits, boolean sortsResources) {}

    /** The model's own metrics, then the resources. */
    public final List<Metric> metrics;

    /** The index of the first resource among the metrics. */
    public final int firstResource;

    /** In the order in which the components first name them. */
    public final List<Subsystem> subsystems;

    /** By position in the genome. */
    public final List<Version> versions;

    private final Map<String, Subsystem> byName = new LinkedHashMap<>();

    /** Checks the rules that span several rows. */
    public Catalog(List<Metric> ownMetrics, List<Offer> offers, List<UnitRule> rules, Policy policy) {
        if (offers.isEmpty()) {
            throw new InputException("components", "there are no components; list at least one");
        }
        Map<String, List<Integer>> offerRows = offerRows(offers);
        Map<String, Integer> ruleRows = ruleRows(rules, offerRows.keySet());
        firstResource = ownMetrics.size();
        metrics = withResources(ownMetrics, offers, policy.sortsResources());
        List<Version> all = new ArrayList<>();
        offerRows.forEach((name, rows) -> {
            List<Version> own = versions(offers, rows, all.size());
            all.addAll(own);
            int row = ruleRows.getOrDefault(name, -1);
            UnitRule rule = row < 0 ? new UnitRule(name, policy.minUnits(), Optional.empty()) : rules.get(row);
            byName.put(name, subsystem(own, rule, row, policy.mixing()));
        });
        versions = List.copyOf(all);
        subsystems = List.copyOf(byName.values());
    }

    /** The subsystem that the field at {@code path} names. */
    public Subsystem subsystem(String name, String path) {
        Subsystem found = byName.get(name);
        if (found == null) {
            throw InputException.unknown(path, "subsystem", name, byName.keySet());
        }
        return found;
    }

    /** The indices of the resources among the metrics. */
    public IntStream resources() {
        return IntStream.range(firstResource, metrics.size());
    }

    private static Map<String, List<Integer>> offerRows(List<Offer> offers) {
        Map<String, List<Integer>> rows = new LinkedHashMap<>();
        Set<List<Object>> seen = new HashSet<>();
        for (int row = 0; row < offers.size(); row++) {
            Offer offer = offers.get(row);
            if (!seen.add(List.of(offer.subsystem(), offer.version()))) {
                throw new InputException(
                        "components[" + row + "]" + (offer.version().isPresent() ? ".version" : ""),
                        "subsystem '" + offer.subsystem() + "' "
                                + offer.version()
                                        .map(name -> "lists version '" + name + "' twice")
                                        .orElse("has two components without a version")
                                + "; give each its own version");
            }
            rows.computeIfAbsent(offer.subsystem(), name -> new ArrayList<>()).add(row);
        }
        return rows;
    }

    private static Map<String, Integer> ruleRows(List<UnitRule> rules, Set<String> known) {
        Map<String, Integer> rows = new HashMap<>();
        for (int row = 0; row < rules.size(); row++) {
            String name = rules.get(row).subsystem();
            String path = "subsystems[" + row + "].name";
            if (!known.contains(name)) {
                throw InputException.unknown(path, "subsystem", name, known);
            }
            if (rows.put(name, row) != null) {
                throw new InputException(path, "subsystem '" + name + "' is listed twice; keep one row for it");
            }
        }
        return rows;
    }

    private static List<Metric> withResources(List<Metric> own, List<Offer> offers, boolean sorted) {
        Map<String, Double> totals = sorted ? new TreeMap<>() : new LinkedHashMap<>();
        for (int row = 0; row < offers.size(); row++) {
            Offer offer = offers.get(row);
            double units = offer.maxUnits();
            for (Offer.Tier tier : offer.discounts()) {
                units = Math.max(units, offer.maxUnits() * tier.factor());
            }
            for (Map.Entry<String, Double> use : offer.uses().entrySet()) {
                checkName(use.getKey(), row, "uses", own);
                if (!Double.isFinite(2 * totals.merge(use.getKey(), units * use.getValue(), Double::sum))) {
                    throw new InputException(
                            "components[" + row + "].uses." + use.getKey(),
                            use.getValue() + " is too large to add up; use a larger unit");
                }
            }
            for (String name : offer.usesByUnits().keySet()) {
                checkName(name, row, "usesByUnits", own);
                totals.putIfAbsent(name, 0.0);
            }
        }
        List<Metric> metrics = new ArrayList<>(own);
        totals.keySet().forEach(name -> metrics.add(Metric.resource(name)));
        return List.copyOf(metrics);
    }

    private static void checkName(String resource, int row, String field, List<Metric> taken) {
        if (taken.contains(Metric.resource(resource))) {
            throw new InputException(
                    "components[" + row + "]." + field + "." + resource,
                    "'" + resource + "' is the name of a metric; give the resource another name");
        }
    }

    /** Where units are installed, a version that cannot stand beside them cannot be bought. */
    private List<Version> versions(List<Offer> offers, List<Integer> rows, int from) {
        int[] installed = rows.stream()
                .filter(row -> offers.get(row).installed() > 0)
                .mapToInt(row -> row)
                .toArray();
        List<Version> own = new ArrayList<>();
        for (int row : rows) {
            Offer offer = offers.get(row);
            boolean clashes = Arrays.stream(installed)
                    .anyMatch(other ->
                            other != row && (offer.alone() || offers.get(other).alone()));
            if (clashes && offer.installed() > 0) {
                throw new InputException(
                        "components[" + row + "].installed",
                        "subsystem '" + offer.subsystem() + "' has several versions installed, but one of them must be"
                                + " alone in it; keep one version, or give the others a subsystem of their own");
            }
            own.add(new Version(offer, row, from + own.size(), !clashes, metrics));
        }
        return List.copyOf(own);
    }

    private Subsystem subsystem(List<Version> own, UnitRule rule, int ruleRow, boolean mixing) {
        String name = rule.subsystem();
        long installed = own.stream().mapToLong(Version::installed).sum();
        long most = rule.maxUnits().map(units -> units - installed).orElse((long) UNCAPPED);
        if (most < 0) {
            throw new InputException(
                    "subsystems[" + ruleRow + "].maxUnits",
                    "subsystem '" + name + "' has " + installed + " units installed, more than its maxUnits of "
                            + (most + installed) + "; maxUnits counts installed units, so raise it");
        }
        int fewest = (int) Math.max(0, rule.minUnits() - installed);
        long mixable = own.stream().filter(version -> !version.offer.alone()).count();
        boolean mixes = mixing && (mixable > 1 || mixable == own.size());
        Subsystem subsystem = new Subsystem(name, byName.size(), own, fewest, (int) most, mixes);
        long possible = installed + subsystem.mostTogether(version -> version.maxUnits);
        if (possible < rule.minUnits()) {
            throw new InputException(
                    ruleRow < 0
                            ? "components[" + own.get(0).row + "].maxUnits"
                            : "subsystems[" + ruleRow + "].minUnits",
                    "subsystem '" + name + "' has a minUnits of " + rule.minUnits() + " but can have only " + possible
                            + " units; raise the maxUnits of its versions, or lower its minUnits");
        }
        return subsystem;
    }
}
