package org.relopt.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Model;
import org.relopt.api.TooLargeException;
import org.relopt.error.BadInputException;
import org.relopt.internal.engine.RandomStream;
import org.relopt.internal.input.LoadedInstance;
import org.relopt.internal.solving.Examples;
import org.relopt.internal.solving.OpenInstance;

/**
 * The instances that a model is tested on.
 *
 * @param built by the author's tests
 * @param files the author's own
 */
record Specimens<I extends Record>(Model<I, ?> model, List<Model.Generated<I>> built, List<OpenInstance<?>> files) {
    private static final List<Integer> SMALL_SIZES = List.of(1, 2, 3);
    private static final List<Integer> SIZES = List.of(1, 2, 3, 4, 6);

    /** The example and the smallest generated instances, for an optimizer to run on. */
    static List<OpenInstance<?>> small(Model<?, ?> model) {
        return Stream.concat(Stream.of(Examples.open(model)), generated(model, SMALL_SIZES))
                .toList();
    }

    private static <I extends Record> Stream<OpenInstance<?>> generated(Model<I, ?> model, List<Integer> sizes) {
        return sizes.stream()
                .flatMap(size -> model.generate(size, new RandomStream(size, 0, 0)).stream())
                .map(one -> open(model, one));
    }

    private static <I extends Record> OpenInstance<?> open(Model<I, ?> model, Model.Generated<I> one) {
        return OpenInstance.of(LoadedInstance.of(model, one.instance(), one.goal()));
    }

    List<Specimen<?>> stated() {
        List<Specimen<?>> specimens = new ArrayList<>();
        written().forEach(open -> specimens.add(new Specimen<>(open)));
        generated(model, SIZES).forEach(open -> specimens.add(new Specimen<>(open)));
        built.forEach(one -> specimens.add(new Specimen<>(open(model, one))));
        return specimens;
    }

    /** A model never sees a weighted sum, only a goal for each of its terms. */
    private List<OpenInstance<?>> written() {
        List<OpenInstance<?>> written = new ArrayList<>();
        for (OpenInstance<?> open :
                Stream.concat(files.stream(), Stream.of(Examples.open(model))).toList()) {
            Goal goal = open.goal();
            open.sum()
                    .ifPresentOrElse(
                            sum -> sum.terms()
                                    .forEach(term -> reopen(
                                                    open,
                                                    goal.withObjective(
                                                            term.metric(), goal.maximizes() == (term.weight() > 0)))
                                            .ifPresent(written::add)),
                            () -> written.add(open));
        }
        return written;
    }

    /** One goal may hide what a declaration leaves out, so the written instances get other limits and objectives. */
    List<Specimen<?>> withOtherGoals(List<Specimen<?>> stated) {
        List<Specimen<?>> specimens = new ArrayList<>(stated);
        for (OpenInstance<?> open : written()) {
            for (Goal goal : otherGoals(new Specimen<>(open))) {
                reopen(open, goal).ifPresent(other -> specimens.add(new Specimen<>(other)));
            }
        }
        return specimens;
    }

    /** Limits that a random design just meets; then the same, with the objective and a limit exchanged. */
    private static <G> List<Goal> otherGoals(Specimen<G> specimen) {
        Goal goal = specimen.ranking.goal();
        List<G> designs = specimen.genomes();
        double[] values = specimen.values(specimen.goalEvaluator(), designs.get(designs.size() - 1));
        Goal met = goal;
        for (Limit limit : goal.limits()) {
            double value = values[specimen.ranking.indexOf(limit.metric())];
            if (Double.isFinite(value)) {
                met = met.without(limit.metric())
                        .with(new Limit(
                                limit.metric(),
                                Double.isFinite(limit.min()) ? value : limit.min(),
                                Double.isFinite(limit.max()) ? value : limit.max()));
            }
        }
        double reached = values[specimen.ranking.indexOf(goal.objective())];
        if (goal.limits().isEmpty() || !Double.isFinite(reached)) {
            return List.of();
        }
        Limit first = goal.limits().get(0);
        Goal exchanged = met.without(first.metric()).withObjective(first.metric(), Double.isFinite(first.min()));
        return List.of(
                met,
                goal.maximizes()
                        ? exchanged.atLeast(goal.objective(), reached)
                        : exchanged.atMost(goal.objective(), reached));
    }

    private static Optional<OpenInstance<?>> reopen(OpenInstance<?> open, Goal goal) {
        try {
            return Optional.of(OpenInstance.of(open.instance().withGoal(goal)));
        } catch (BadInputException | TooLargeException refused) {
            return Optional.empty();
        }
    }
}
