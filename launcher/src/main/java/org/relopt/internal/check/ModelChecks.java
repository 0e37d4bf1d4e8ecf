package org.relopt.internal.check;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.relopt.api.Encoding;
import org.relopt.api.Model;
import org.relopt.internal.engine.RandomStream;
import org.relopt.internal.input.LoadedInstance;
import org.relopt.internal.solving.Examples;
import org.relopt.internal.solving.OpenInstance;

/** The contract of a model: of its encoding, its evaluator and each capability that it offers. */
public final class ModelChecks {
    private static final int[] GENERATED_SIZES = {1, 2, 3};

    private ModelChecks() {}

    /** Each check runs on the model's example, on small instances from its generator, and on those given. */
    public static <I extends Record> List<Check> of(Model<I, ?> model, List<Model.Generated<I>> more) {
        Supplier<List<Specimen<?>>> specimens = Suppliers.memoize(() -> specimens(model, more));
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
        checks.add(check("bounds hold for the designs below them", specimens, BranchingChecks::boundsHold));
        checks.add(check("bounds never cut off the optimum", specimens, BranchingChecks::optimumIsKept));
        checks.add(check("the stages of a series agree with evaluation", specimens, SeriesChecks::holds));
        checks.add(check("the terms of sums agree with evaluation", specimens, AdditiveChecks::holds));
        checks.add(check("the groups of a structure agree with evaluation", specimens, StructureChecks::holds));
        checks.add(check("metrics keep their stated trends", specimens, MonotoneChecks::holds));
        checks.add(check("a chain agrees with evaluation", specimens, ChainChecks::agreesWithEvaluation));
        checks.add(check("simulation agrees with evaluation", specimens, CapabilityChecks::simulation));
        checks.add(check("explanations are well formed", specimens, CapabilityChecks::explanation));
        return checks;
    }

    private static Check check(String name, Supplier<List<Specimen<?>>> specimens, Consumer<Specimen<?>> body) {
        return new Check(name, () -> specimens.get().forEach(body));
    }

    private static <I extends Record> List<Specimen<?>> specimens(Model<I, ?> model, List<Model.Generated<I>> more) {
        List<Specimen<?>> specimens = new ArrayList<>();
        instances(model, more).forEach(open -> specimens.add(new Specimen<>(open)));
        return specimens;
    }

    /** The model's example, small instances from its generator, and those given. */
    static <I extends Record> List<OpenInstance<?>> instances(Model<I, ?> model, List<Model.Generated<I>> more) {
        List<Model.Generated<I>> built = new ArrayList<>();
        for (int size : GENERATED_SIZES) {
            model.generate(size, new RandomStream(size, 0, 0)).ifPresent(built::add);
        }
        built.addAll(more);
        List<OpenInstance<?>> instances = new ArrayList<>(List.of(Examples.open(model)));
        built.forEach(one -> instances.add(OpenInstance.of(LoadedInstance.of(model, one.instance(), one.goal()))));
        return instances;
    }

    private static void hasDistinctMetrics(Specimen<?> specimen) {
        Check.require(
                Set.copyOf(specimen.problem.metrics()).size()
                        == specimen.problem.metrics().size(),
                () -> "two metrics share a name: " + specimen.problem.metrics());
    }
}
