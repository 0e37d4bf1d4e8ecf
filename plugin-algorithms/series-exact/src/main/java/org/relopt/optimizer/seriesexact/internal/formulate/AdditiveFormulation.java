package org.relopt.optimizer.seriesexact.internal.formulate;

import static org.relopt.kit.internal.proof.Tolerances.ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.relopt.api.Additive;
import org.relopt.api.Goal;
import org.relopt.api.Problem;
import org.relopt.api.Pull;
import org.relopt.api.Ranking;
import org.relopt.kit.internal.proof.ParetoSet;
import org.relopt.kit.internal.proof.Tolerances;

/**
 * An {@link Additive} problem as a knapsack. Each direction in which the goal pulls a sum gets a place, where an option
 * uses sign·term − min_o sign·term ≥ 0. With one level a hazard is a plain sum, so the objective takes its place.
 *
 * @param <G> the genome
 */
public final class AdditiveFormulation<G> extends Formulation<G> {
    /** A sum that is pulled down (sign 1) or up (sign -1). */
    private record Direction(int metric, int sign) {}

    private final Additive<G> additive;
    private final Levels levels = new Levels(new double[] {1});
    private final List<Direction> places = new ArrayList<>();
    private final int objective;
    private final double[] caps;

    /** By stage, the options that no single limit rules out, with their signed terms by place. */
    private final List<List<Option>> options = new ArrayList<>();

    /** By stage and place, the least signed term. */
    private final double[][] shifts;

    /**
     * Reads goals that have no {@link #refusal} and share their limits.
     *
     * @param goals one, or the two of a front
     * @param check called for each option
     */
    public AdditiveFormulation(Problem<G, ?> problem, List<Goal> goals, Runnable check) {
        additive = problem.additive().orElseThrow();
        Goal first = goals.get(0);
        Ranking ranking = new Ranking(problem.metrics(), first);
        for (Goal goal : goals) {
            places.add(new Direction(ranking.indexOf(goal.objective()), goal.maximizes() ? -1 : 1));
        }
        Direction own = places.get(0);
        for (int metric = 0; metric < problem.metrics().size(); metric++) {
            Pull pull = ranking.pull(metric, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            for (int sign : new int[] {1, -1}) {
                if ((sign > 0 ? pull.down() : pull.up()) && !places.contains(new Direction(metric, sign))) {
                    places.add(places.size() - 1, new Direction(metric, sign));
                }
            }
        }
        objective = places.indexOf(own);
        double[] limits = places.stream()
                .mapToDouble(
                        place -> first.limit(problem.metrics().get(place.metric).name())
                                .map(limit -> place.sign > 0 ? limit.highest() : -limit.lowest())
                                .orElse(Double.POSITIVE_INFINITY))
                .toArray();
        read(problem.metrics().size(), check);
        shifts = new double[stages()][places.size()];
        caps = new double[places.size()];
        // An option that no design can have would leave its term in the shifts, and cost the others their precision.
        do {
            check.run();
            shift(limits);
        } while (dropOptionsBeyondCaps());
    }

    /** Why a goal cannot be taken. */
    public static Optional<String> refusal(Problem<?, ?> problem, Goal goal) {
        Optional<Set<String>> sums = problem.additive().map(Additive::sums);
        if (sums.isEmpty()) {
            return Optional.of("it needs metrics that are sums over stages");
        }
        return new Ranking(problem.metrics(), goal)
                .wanted().stream()
                        .filter(metric ->
                                metric.complement().isPresent() || !sums.get().contains(metric.name()))
                        .findFirst()
                        .map(metric -> "it takes sums over stages that are not probabilities, not " + metric);
    }

    private void read(int metrics, Runnable check) {
        double[] terms = new double[metrics];
        for (int stage = 0; stage < stages(); stage++) {
            List<Option> own = new ArrayList<>();
            for (int option = 0, count = additive.options(stage); option < count; option++) {
                check.run();
                Arrays.fill(terms, 0);
                additive.terms(stage, option, terms);
                double[] signed = new double[places.size()];
                Arrays.setAll(signed, place -> places.get(place).sign * terms[places.get(place).metric]);
                if (!Double.isFinite(Arrays.stream(signed).sum())) {
                    throw new IllegalStateException(additive.getClass().getName() + " gave the terms "
                            + Arrays.toString(terms) + " for option " + option + " of stage " + stage
                            + "; they must be finite");
                }
                own.add(new Option(new int[] {option}, signed));
            }
            options.add(own);
        }
    }

    private void shift(double[] limits) {
        for (int place = 0; place < caps.length; place++) {
            int at = place;
            for (int stage = 0; stage < shifts.length; stage++) {
                shifts[stage][at] = options.get(stage).stream()
                        .mapToDouble(option -> option.values()[at])
                        .min()
                        .orElse(0);
            }
            caps[at] = Tolerances.above(limits[at], ROUNDING) - offset(at) + rounding(at);
        }
    }

    private boolean dropOptionsBeyondCaps() {
        boolean dropped = false;
        for (int stage = 0; stage < shifts.length; stage++) {
            double[] shift = shifts[stage];
            dropped |= options.get(stage).removeIf(option -> !ParetoSet.isNoWorse(uses(option, shift), caps));
        }
        return dropped && options.stream().noneMatch(List::isEmpty);
    }

    private static double[] uses(Option option, double[] shift) {
        double[] uses = option.values().clone();
        Arrays.setAll(uses, place -> uses[place] - shift[place]);
        return uses;
    }

    /** A design's signed sum less its total at a place. */
    private double offset(int place) {
        return Arrays.stream(shifts).mapToDouble(shift -> shift[place]).sum();
    }

    /** What the shifts can add to the error of a sum. */
    private double rounding(int place) {
        return 2
                * ROUNDING
                * Arrays.stream(shifts)
                        .mapToDouble(shift -> Math.abs(shift[place]))
                        .sum();
    }

    @Override
    public int stages() {
        return additive.stages();
    }

    @Override
    public int resources() {
        return places.size() - 1;
    }

    @Override
    public Levels levels() {
        return levels;
    }

    @Override
    public int objective() {
        return objective;
    }

    @Override
    public double[] caps() {
        return caps.clone();
    }

    /** It never asks what the sink wants, so each list is read whole, once, and with all its resources. */
    @Override
    public void list(int stage, Sink sink) {
        for (Option option : options.get(stage)) {
            sink.add(Objects.requireNonNull(option.choice()), uses(option, shifts[stage]));
        }
    }

    @Override
    public double hazardOf(double key) {
        return key;
    }

    @Override
    public void write(int stage, int[] choice, G genome) {
        additive.write(stage, choice[0], genome);
    }

    @Override
    public double below(int place, double value) {
        return Math.nextDown(value - ROUNDING * Math.min(Math.abs(value), Math.abs(value + offset(place))));
    }

    @Override
    public double objectiveOf(double[] values) {
        return places.get(objective).sign * values[places.get(objective).metric] - offset(objective);
    }

    @Override
    public double scoreAt(double value) {
        return Tolerances.below(value, ROUNDING) + offset(objective) - rounding(objective);
    }

    /**
     * Where terms cancel, as under a limit of 0, rounding decides. Such a design may have dominated one that passes.
     */
    @Override
    public boolean reliesOn(double[] totals) {
        return ParetoSet.isNoWorse(totals, caps);
    }
}
