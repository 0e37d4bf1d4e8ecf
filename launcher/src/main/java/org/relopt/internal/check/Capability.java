package org.relopt.internal.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.relopt.api.Problem;

/**
 * A clause about something that a model may declare and that searches rest on.
 *
 * @param method the name of the method of {@link Problem} that declares it
 */
record Capability(
        String clause, String method, Function<Problem<?, ?>, Optional<?>> declaration, Consumer<Specimen<?>> check) {
    static final List<Capability> ALL = List.of(
            new Capability(
                    "bounds hold for the designs below them",
                    "branching",
                    Problem::branching,
                    BranchingChecks::boundsHold),
            new Capability(
                    "bounds never cut off the optimum",
                    "branching",
                    Problem::branching,
                    BranchingChecks::optimumIsKept),
            new Capability(
                    "the stages of a series agree with evaluation", "series", Problem::series, SeriesChecks::holds),
            new Capability(
                    "the terms of sums agree with evaluation", "additive", Problem::additive, AdditiveChecks::holds),
            new Capability("metrics keep their stated trends", "monotone", Problem::monotone, MonotoneChecks::holds),
            new Capability(
                    "a chain agrees with evaluation", "chain", Problem::chain, ChainChecks::agreesWithEvaluation),
            new Capability(
                    "the groups of a structure agree with evaluation",
                    "structure",
                    Problem::structure,
                    StructureChecks::holds),
            new Capability("path sets agree with evaluation", "pathSets", Problem::pathSets, PathSetChecks::holds));
}
