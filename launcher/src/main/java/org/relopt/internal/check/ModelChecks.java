package org.relopt.internal.check;

import com.google.common.base.Suppliers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.relopt.api.Encoding;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.api.TooLargeException;
import org.relopt.internal.check.Check.Outcome;

/** The contract of a model: of its encoding, its evaluator and each capability that it offers. */
public final class ModelChecks {
    private static final Duration TIME_FOR_AN_INSTANCE = Duration.ofSeconds(10);

    private ModelChecks() {}

    /** Each check runs on the model's example, on small instances from its generator, and on those given. */
    public static <I extends Record> List<Check> of(Model<I, ?> model, List<Model.Generated<I>> more) {
        return of(new Specimens<>(model, more, List.of()));
    }

    static List<Check> of(Specimens<?> source) {
        Supplier<List<Specimen<?>>> specimens = Suppliers.memoize(source::stated);
        Supplier<List<Specimen<?>>> varied = Suppliers.memoize(() -> source.withOtherGoals(specimens.get()));
        List<Check> checks = new ArrayList<>();
        checks.add(check("the example and generated instances open", specimens, ModelChecks::hasDistinctMetrics));
        checks.addAll(EncodingChecks.of(() -> specimens.get().stream()
                .<Encoding<?>>map(specimen -> specimen.encoding)
                .toList()));
        checks.add(check("a design survives the round trip through its rows", specimens, EvaluatorChecks::roundTrip));
        checks.add(check("evaluation is deterministic and free of NaN", specimens, EvaluatorChecks::deterministic));
        checks.add(check("a metric is the same when it alone is wanted", specimens, EvaluatorChecks::eachMetricAlone));
        checks.add(check("the one-off evaluator agrees with the other", specimens, EvaluatorChecks::oneOff));
        checks.add(check("probabilities and their complements sum to 1", specimens, EvaluatorChecks::probabilities));
        checks.add(
                check("incremental evaluation agrees with full evaluation", specimens, EvaluatorChecks::incremental));
        checks.add(check(
                new Capability(
                        "enumeration leaves out no design",
                        "enumerable",
                        problem -> problem.encoding().enumerable(),
                        EnumerationChecks::isComplete),
                specimens));
        for (Capability capability : Capability.ALL) {
            checks.add(check(capability, varied));
        }
        checks.add(new Check("a probability is bounded with its complement", () -> complements(varied.get())));
        checks.add(check(
                new Capability(
                        "simulation agrees with evaluation",
                        "simulator",
                        Problem::simulator,
                        CapabilityChecks::simulation),
                specimens));
        checks.add(check(
                new Capability(
                        "explanations are well formed", "explainer", Problem::explainer, CapabilityChecks::explanation),
                specimens));
        return checks;
    }

    private static Check check(String name, Supplier<List<Specimen<?>>> specimens, Consumer<Specimen<?>> body) {
        return new Check(name, () -> onEach(specimens.get(), body));
    }

    private static Check check(Capability capability, Supplier<List<Specimen<?>>> specimens) {
        return new Check(capability.clause(), () -> {
            List<Specimen<?>> having = having(specimens.get(), capability.declaration());
            return having.isEmpty() ? absent(capability.method()) : onEach(having, capability.check());
        });
    }

    private static List<Specimen<?>> having(List<Specimen<?>> all, Function<Problem<?, ?>, Optional<?>> declaration) {
        return all.stream()
                .filter(specimen -> declaration.apply(specimen.problem).isPresent())
                .toList();
    }

    private static Outcome absent(String method) {
        return Outcome.skipped(method + "() is empty on every instance");
    }

    private static Outcome onEach(List<Specimen<?>> specimens, Consumer<Specimen<?>> body) {
        List<String> open = new ArrayList<>();
        for (Specimen<?> specimen : specimens) {
            specimen.allow(TIME_FOR_AN_INSTANCE);
            try {
                body.accept(specimen);
            } catch (Inconclusive | TooLargeException limit) {
                open.add(String.valueOf(limit.getMessage()));
            }
        }
        if (open.isEmpty()) {
            return Outcome.PASSED;
        }
        return open.size() == specimens.size()
                ? Outcome.skipped("nothing wrong was found, but " + open.get(0) + "; give a smaller instance")
                : Outcome.noting(
                        "not settled on " + open.size() + " of " + specimens.size() + " instances: " + open.get(0));
    }

    /** Such bounds are weak, not wrong, so this gives a hint and never fails. */
    private static Outcome complements(List<Specimen<?>> all) {
        List<Specimen<?>> having = having(all, Problem::branching);
        if (having.isEmpty()) {
            return absent("branching");
        }
        List<String> hints = new ArrayList<>();
        Outcome outcome =
                onEach(having, specimen -> BranchingChecks.hint(specimen).ifPresent(hints::add));
        return hints.isEmpty() ? outcome : Outcome.noting("hint: " + hints.get(0));
    }

    private static void hasDistinctMetrics(Specimen<?> specimen) {
        Check.require(
                Set.copyOf(specimen.problem.metrics()).size()
                        == specimen.problem.metrics().size(),
                () -> "two metrics share a name: " + specimen.problem.metrics());
    }
}
