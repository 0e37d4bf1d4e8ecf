package org.relopt.internal.sensitivity;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.relopt.api.Metric;
import org.relopt.error.BadInputException;
import org.relopt.internal.engine.RandomStream;
import org.relopt.internal.results.Solution;
import org.relopt.internal.results.Subject;
import org.relopt.internal.sensitivity.Uncertainty.Draw;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.solve.Design;
import org.relopt.solve.SolveOptions;

/** Reads an instance again with other numbers, as if the user had edited the files, and puts one design to the test. */
public final class Trials {
    /** An error factor is the 95th percentile over the median, so σ = ln(factor) / z with this z. */
    private static final double Z_95 = 1.6448536269514722;

    private final OpenInstance<?> open;
    private final Subject subject;
    private final Design chosen;
    private final List<Input> inputs;
    private final Question question;
    private final SolveOptions options;
    private final Workers workers;

    public Trials(OpenInstance<?> open, Design chosen, List<Input> inputs, Question question, SolveOptions options) {
        this.open = open;
        this.subject = open.subject();
        this.chosen = chosen;
        this.inputs = inputs;
        this.question = question;
        this.options = options;
        workers = new Workers(options, question.progress());
    }

    /** Each input divided, and then multiplied. A case whose search was cancelled is left out. */
    public List<WhatIf> cases(BiFunction<OpenInstance<?>, SolveOptions, Solution> solver) {
        int count = 2 * inputs.size();
        SolveOptions each =
                options.withThreads(Math.max(1, options.threads() / count)).withListener(progress -> {});
        return workers.run(count, index -> {
            double factor = index % 2 == 0 ? 1 / question.factor() : question.factor();
            return Optional.of(whatIf(inputs.get(index / 2), factor, solver, each))
                    .filter(done -> done.best().filter(Solution::cancelled).isEmpty());
        });
    }

    private WhatIf whatIf(
            Input input, double factor, BiFunction<OpenInstance<?>, SolveOptions, Solution> solver, SolveOptions each) {
        Map<String, Double> values = new HashMap<>();
        boolean capped = input.scale(factor, values);
        Optional<Design> kept = Optional.empty();
        Optional<Solution> best = Optional.empty();
        Optional<String> refused = Optional.empty();
        try {
            OpenInstance<?> changed = with(values);
            try {
                kept = Optional.of(evaluate(changed, chosen.metrics().keySet()));
            } catch (BadInputException notAllowed) {
                refused = Optional.ofNullable(notAllowed.getMessage());
            }
            if (open.instance().hasObjective()) {
                best = Optional.of(solver.apply(changed, each).about(subject));
            }
        } catch (BadInputException refusal) {
            refused = Optional.ofNullable(refusal.getMessage());
        }
        return new WhatIf(input, factor, capped, kept, best, refused);
    }

    /** Draws each row's input on its own, from a lognormal whose median is the value given. */
    public Uncertainty sample() {
        List<Input> single = inputs.stream()
                .filter(input -> !input.together())
                .sorted(Comparator.comparing(Input::field))
                .toList();
        List<String> names = Sensitivity.goalMetrics(subject);
        Set<String> wanted =
                Set.copyOf(open.searched().stream().map(Metric::name).toList());
        double sigma = StrictMath.log(question.factor()) / Z_95;
        List<Draw> draws = workers.run(question.samples(), index -> {
            RandomStream random = new RandomStream(options.seed(), 0, index);
            Map<String, Double> values = new HashMap<>();
            boolean capped = false;
            for (Input input : single) {
                capped |= input.scale(StrictMath.exp(sigma * normal(random)), values);
            }
            try {
                Design design = evaluate(with(values), wanted);
                return Optional.of(new Draw(names.stream().map(design::metric).toList(), capped));
            } catch (BadInputException refusal) {
                return Optional.of(new Draw(List.of(), capped));
            }
        });
        return Uncertainty.of(draws, names, subject.goal().limits(), options.seed());
    }

    /** Box and Muller's transform, in strict arithmetic so that a seed gives the same draws on every JDK. */
    private static double normal(RandomStream random) {
        return StrictMath.sqrt(-2 * StrictMath.log(1 - random.nextDouble()))
                * StrictMath.cos(2 * Math.PI * random.nextDouble());
    }

    private OpenInstance<?> with(Map<String, Double> values) {
        return OpenInstance.of(open.instance().varied((path, quantity, value) -> values.getOrDefault(path, value)));
    }

    private <G> Design evaluate(OpenInstance<G> changed, Set<String> names) {
        Set<Metric> wanted = new LinkedHashSet<>(changed.problem().metrics());
        wanted.removeIf(metric -> !names.contains(metric.name()));
        G genome = changed.genome(chosen.rows());
        return changed.ask(() -> changed.evaluate(List.of(genome), wanted).get(0));
    }
}
