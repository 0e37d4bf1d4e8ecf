package org.relopt.internal.solving;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Candidate;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Metric;
import org.relopt.api.Ranking;
import org.relopt.api.TooLargeException;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.api.encoding.Permutation;
import org.relopt.error.BadInputException;
import org.relopt.error.PluginException;
import org.relopt.internal.engine.CheckedEvaluator;
import org.relopt.internal.plugins.Blame;
import org.relopt.internal.results.EvaluatedDesign;

/**
 * Drops the units that a design can do without: no objective moves, every limit still holds, and no resource is used
 * more, as it could be where a discount is lost. A search has no reason to prefer such a design among those that tie.
 */
final class IdleUnits<G> {
    /** Objectives this close differ by the evaluator's rounding alone. */
    private static final double TIE = 1e-13;

    /** A pass takes an evaluation for each kind of unit in the design, which only a huge system makes long. */
    private static final Duration MOST_TIME = Duration.ofSeconds(2);

    private static final Set<String> COUNTS = Set.of("units", "count", "quantity");

    private final OpenInstance<G> open;
    private final Encoding<G> encoding;
    private final List<Ranking> rankings;
    private final List<Ranking> byResource;
    private final BooleanSupplier cancelled;
    private final long start = System.nanoTime();
    private final Set<Metric> resources = new LinkedHashSet<>();
    private @Nullable Evaluator<G> forGoal;
    private @Nullable Evaluator<G> forResources;

    /**
     * For the designs of one search.
     *
     * @param rankings the one objective, or the two of a front
     */
    IdleUnits(
            OpenInstance<G> open, List<Ranking> rankings, Optional<Evaluator<G>> ofSearch, BooleanSupplier cancelled) {
        this.open = open;
        this.encoding = open.problem().encoding();
        this.rankings = rankings;
        this.cancelled = cancelled;
        this.forGoal = ofSearch.orElse(null);
        open.problem().metrics().stream()
                .filter(metric -> metric.kind() == Metric.Kind.RESOURCE)
                .forEach(resources::add);
        this.byResource = rankings.stream()
                .filter(ranking ->
                        resources.contains(Metric.resource(ranking.goal().objective())))
                .toList();
    }

    /** A copy of the design without such units. If the model fails meanwhile, what was dropped before stays dropped. */
    Candidate<G> without(Candidate<G> found) {
        if (open.ranking().violation(found.values()) > 0 || encoding instanceof Permutation || isOver()) {
            return found;
        }
        Candidate<G> lean = new Candidate<>(open.problem());
        lean.copyFrom(found);
        try {
            return Blame.guard(open.model(), () -> trim(lean));
        } catch (TooLargeException | PluginException | BadInputException failure) {
            return lean;
        }
    }

    private Candidate<G> trim(Candidate<G> lean) {
        double[] original = values(lean.genome());
        // Dropping one unit can leave another with nothing to do.
        boolean dropped = true;
        while (dropped && !isOver()) {
            dropped = encoding instanceof IntegerVector vector
                    ? lowerGenes(vector, lean, original)
                    : lowerRows(lean, original);
        }
        return lean;
    }

    /** A choice, such as of an activity, is lowered only if that saves something. */
    private boolean lowerGenes(IntegerVector vector, Candidate<G> lean, double[] original) {
        G trial = encoding.copyOf(lean.genome());
        int[] genes = (int[]) trial;
        boolean dropped = false;
        for (int position = 0; position < genes.length; position++) {
            boolean count = vector.isCount(position);
            while ((count || !resources.isEmpty()) && genes[position] > vector.min(position) && !isOver()) {
                genes[position]--;
                if (!adopt(trial, lean, original, !count)) {
                    genes[position]++;
                    break;
                }
                dropped = true;
            }
        }
        return dropped;
    }

    /** Of a model's own encoding only the rows are known: one is taken out, or its count of units is lowered. */
    private boolean lowerRows(Candidate<G> lean, double[] original) {
        List<Map<String, Object>> table =
                new EvaluatedDesign(open.problem().rows(lean.genome()), Map.of(), true).table();
        for (int index = 0; index < table.size() && !isOver(); index++) {
            List<Map<String, Object>> fewer = new ArrayList<>(table);
            Map<String, Object> row = new LinkedHashMap<>(fewer.remove(index));
            for (Map.Entry<String, Object> field : row.entrySet()) {
                if (COUNTS.contains(field.getKey()) && field.getValue() instanceof Integer units && units > 0) {
                    field.setValue(units - 1);
                    fewer.add(index, row);
                    break;
                }
            }
            Optional<G> trial = genomeOf(fewer).filter(genome -> !encoding.same(genome, lean.genome()));
            // A model may fill in for a row that is missing, so that counts only if it saves something.
            if (trial.isPresent() && adopt(trial.get(), lean, original, fewer.size() < table.size())) {
                return true;
            }
        }
        return false;
    }

    private Optional<G> genomeOf(List<Map<String, Object>> table) {
        try {
            return Optional.of(open.genome(open.rows(table)));
        } catch (BadInputException | PluginException noDesign) {
            return Optional.empty();
        }
    }

    /** Ties are with the original, so that many small losses cannot add up. */
    private boolean adopt(G trial, Candidate<G> lean, double[] original, boolean mustSave) {
        if (!encoding.isValid(trial)) {
            return false;
        }
        // Resources are cheap to compute, and most units have a price.
        for (Ranking ranking : byResource) {
            if (!ties(ranking, original, uses(trial))) {
                return false;
            }
        }
        double[] values = values(trial);
        for (Ranking ranking : rankings) {
            if (!ties(ranking, original, values) || ranking.violation(values) > 0) {
                return false;
            }
        }
        if (!usesNoMore(trial, lean.genome(), mustSave)) {
            return false;
        }
        encoding.copy(trial, lean.genome());
        System.arraycopy(values, 0, lean.values(), 0, values.length);
        return true;
    }

    private static boolean ties(Ranking ranking, double[] original, double[] values) {
        double before = ranking.score(original);
        double after = ranking.score(values);
        return after == before || (Double.isFinite(before) && Math.abs(after - before) <= TIE * Math.abs(before));
    }

    private boolean usesNoMore(G trial, G current, boolean mustSave) {
        if (resources.isEmpty()) {
            return !mustSave;
        }
        double[] before = uses(current);
        double[] after = uses(trial);
        boolean saves = false;
        for (Metric resource : resources) {
            int index = open.ranking().indexOf(resource.name());
            double rounding = TIE * Math.abs(before[index]);
            if (after[index] > before[index] + rounding) {
                return false;
            }
            saves |= after[index] < before[index] - rounding;
        }
        return saves || !mustSave;
    }

    private double[] uses(G genome) {
        if (forResources == null) {
            forResources = new CheckedEvaluator<>(open.model(), open.problem(), resources);
        }
        return evaluate(forResources, genome);
    }

    private double[] values(G genome) {
        if (forGoal == null) {
            Set<Metric> wanted = new LinkedHashSet<>();
            rankings.forEach(ranking -> wanted.addAll(ranking.wanted()));
            forGoal = new CheckedEvaluator<>(open.model(), open.problem(), wanted);
        }
        return evaluate(forGoal, genome);
    }

    private double[] evaluate(Evaluator<G> evaluator, G genome) {
        double[] values = new double[open.problem().metrics().size()];
        evaluator.evaluate(genome, values);
        return values;
    }

    private boolean isOver() {
        return cancelled.getAsBoolean() || System.nanoTime() - start > MOST_TIME.toNanos();
    }
}
