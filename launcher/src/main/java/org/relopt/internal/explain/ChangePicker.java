package org.relopt.internal.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.Ranking;
import org.relopt.internal.explain.Neighbourhood.Neighbour;

/**
 * Chooses the few neighbours of a design that answer an engineer's questions. None is chosen twice, nor one that only
 * adds to a better change in its group.
 */
final class ChangePicker {
    private static final int MOST_BETTER = 5;
    private static final int MOST_OTHERS = 3;

    /** Telling whether a neighbour only varies another takes the rows of its design, which is slow. */
    private static final int MOST_LOOKS = 200;

    private static final Comparator<Neighbour> BY_SCORE = Comparator.comparingDouble(Neighbour::score);
    private static final Comparator<Neighbour> BY_VIOLATION = Comparator.comparingDouble(Neighbour::violation);

    private final Neighbourhood<?> neighbourhood;
    private final List<Metric> metrics;
    private final Ranking ranking;
    private final Goal goal;
    private final Neighbour centre;
    private final Set<RowEdits> chosen = new HashSet<>();
    private final List<Changes.Group> groups = new ArrayList<>();

    ChangePicker(Neighbourhood<?> neighbourhood, List<Metric> metrics, Ranking ranking) {
        this.neighbourhood = neighbourhood;
        this.metrics = metrics;
        this.ranking = ranking;
        this.goal = ranking.goal();
        this.centre = neighbourhood.centre();
    }

    List<Changes.Group> pick() {
        Comparator<Neighbour> byRank = BY_VIOLATION.thenComparing(BY_SCORE);
        boolean feasible = centre.violation() == 0;
        String better = feasible ? "Changes that improve the design" : "Changes that come nearest to the limits";
        add(Changes.BETTER, better, this::isBetter, byRank);
        if (feasible) {
            Predicate<Neighbour> gainsAtAPrice =
                    other -> other.violation() > 0 && isBelow(other.score(), centre.score());
            add("gain", "Largest gains, at the price of a limit", gainsAtAPrice, BY_SCORE.thenComparing(BY_VIOLATION));
            add("nearMiss", "Gains that miss the limits by least", gainsAtAPrice, byRank);
            goal.limits().forEach(this::addSlack);
            add("alternative", "Closest alternatives", other -> other.violation() == 0 && !isBetter(other), BY_SCORE);
        } else {
            goal.limits().forEach(this::addRepairs);
        }
        return groups;
    }

    private boolean isBetter(Neighbour other) {
        return centre.violation() > 0
                ? isBelow(other.violation(), centre.violation())
                : other.violation() == 0 && isBelow(other.score(), centre.score());
    }

    /** By more than rounding, so that the mirror image of an optimum does not pass for an improvement. */
    private static boolean isBelow(double value, double other) {
        return value < other && (Double.isInfinite(other) || other - value > Limit.TOLERANCE * Math.abs(other));
    }

    private void addSlack(Limit limit) {
        if (limit.metric().equals(goal.objective())) {
            return;
        }
        ToDoubleFunction<Neighbour> gained = other -> slackGained(limit, other);
        ToDoubleFunction<Neighbour> price =
                other -> Math.max(0, other.score() - centre.score()) / gained.applyAsDouble(other);
        add(
                "slack",
                "Best value for more slack in " + limit.metric(),
                other -> other.violation() == 0 && gained.applyAsDouble(other) > 0,
                Comparator.comparingDouble(price)
                        .thenComparing(Comparator.comparingDouble(gained).reversed()));
    }

    /** Where limits pull against each other, no change may come nearer to all of them. */
    private void addRepairs(Limit limit) {
        if (!limit.isMetBy(centre.values()[ranking.indexOf(limit.metric())])) {
            add(
                    "repair",
                    "Changes that do most for " + limit.metric(),
                    other -> slackGained(limit, other) > 0,
                    Comparator.comparingDouble(other -> -slackGained(limit, other)));
        }
    }

    private double slackGained(Limit limit, Neighbour other) {
        double value = centre.values()[ranking.indexOf(limit.metric())];
        double rise = difference(limit.metric(), other);
        double below = value - limit.min();
        double above = limit.max() - value;
        double slack = Math.min(below, above);
        return Math.min(below - slack + rise, above - slack - rise);
    }

    /** A probability near 1 has lost the digits that its complement still has. */
    private double difference(String metric, Neighbour other) {
        int index = ranking.indexOf(metric);
        int complement = metrics.get(index).complement().map(ranking::indexOf).orElse(-1);
        boolean opposite = complement >= 0 && centre.values()[index] > 0.5;
        double before = centre.values()[opposite ? complement : index];
        double after = other.values()[opposite ? complement : index];
        if (!isBelow(before, after) && !isBelow(after, before)) {
            return 0;
        }
        return opposite ? before - after : after - before;
    }

    private void add(String kind, String title, Predicate<Neighbour> fits, Comparator<Neighbour> order) {
        int most = kind.equals(Changes.BETTER) ? MOST_BETTER : MOST_OTHERS;
        List<Change> changes = new ArrayList<>();
        Iterator<Neighbour> candidates = neighbourhood.members().stream()
                .filter(fits)
                .sorted(order)
                .limit(MOST_LOOKS)
                .iterator();
        while (changes.size() < most && candidates.hasNext()) {
            Neighbour candidate = candidates.next();
            RowEdits edits = neighbourhood.edits(candidate);
            boolean variant = changes.stream().anyMatch(change -> edits.includes(change.edits()));
            if (!edits.isEmpty() && !variant && chosen.add(edits)) {
                changes.add(change(candidate, edits));
            }
        }
        if (!changes.isEmpty()) {
            groups.add(new Changes.Group(kind, title, changes));
        }
    }

    private Change change(Neighbour other, RowEdits edits) {
        Set<String> named = new LinkedHashSet<>(List.of(goal.objective()));
        List<String> missed = new ArrayList<>();
        for (Limit limit : goal.limits()) {
            named.add(limit.metric());
            if (!limit.isMetBy(other.values()[ranking.indexOf(limit.metric())])) {
                missed.add(limit.metric());
            }
        }
        List<Change.Effect> effects = named.stream()
                .map(metric ->
                        new Change.Effect(metric, other.values()[ranking.indexOf(metric)], difference(metric, other)))
                .toList();
        return new Change(edits, effects, missed);
    }
}
