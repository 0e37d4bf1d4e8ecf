package org.relopt.internal.solving;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.relopt.api.Fit;
import org.relopt.api.FrontOptimizer;
import org.relopt.api.Optimizer;
import org.relopt.api.Search;
import org.relopt.internal.engine.Job;
import org.relopt.internal.input.Records;
import org.relopt.internal.plugins.Blame;
import org.relopt.internal.results.WarningLog;
import org.relopt.solve.SolveOptions;

/** Turns an instance and options into jobs for the engine. */
final class Jobs {
    private final Matchmaker matchmaker;
    private final Auditor auditor;

    @Inject
    Jobs(Matchmaker matchmaker, Auditor auditor) {
        this.matchmaker = matchmaker;
        this.auditor = auditor;
    }

    Auditor auditor() {
        return auditor;
    }

    Optimizer<?> optimizer(String id) {
        return matchmaker.optimizer(id);
    }

    /** Stands for the runs of a weighted search together, as what their joint claim is about. */
    <G> Job<G> whole(OpenInstance<G> open, Optimizer<?> optimizer) {
        return new Job<>(
                open.model(),
                open.problem(),
                open.ranking(),
                Optional.empty(),
                optimizer,
                search -> {},
                List::of,
                List.of());
    }

    /** A search for the best design by the optimizer that the options name. Refuses one that does not fit. */
    <G> Job<G> solving(OpenInstance<G> open, SolveOptions options, List<G> starts) {
        Function<Optimizer<?>, Fit> question = candidate -> candidate.accepts(open.problem(), open.goal());
        Optimizer<?> optimizer = matchmaker.require(options.optimizer(), open, Matchmaker.question(open));
        return new Job<>(
                open.model(),
                open.problem(),
                open.ranking(),
                Optional.empty(),
                optimizer,
                body(optimizer, options),
                () -> matchmaker.fitting(question),
                starts);
    }

    /** A search for a whole front by an optimizer that fits it. */
    <G, P extends Record> Job<G> tracing(
            Trade<G> trade, FrontOptimizer<P> optimizer, SolveOptions options, List<G> starts) {
        OpenInstance<G> open = trade.open();
        P parameters = parameters(optimizer, options);
        return new Job<>(
                open.model(),
                open.problem(),
                open.ranking(),
                Optional.of(trade.second()),
                optimizer,
                search -> optimizer.runFront(search, trade.second(), parameters),
                List::of,
                starts);
    }

    private static <G, P extends Record> Consumer<Search<G>> body(Optimizer<P> optimizer, SolveOptions options) {
        P parameters = parameters(optimizer, options);
        return search -> optimizer.run(search, parameters);
    }

    private static <P extends Record> P parameters(Optimizer<P> optimizer, SolveOptions options) {
        return Blame.guard(
                optimizer,
                () -> Records.bindParameters(optimizer.parameterType(), options.parameters(), optimizer.id()));
    }

    /** The user's warm start, if there is one and it can be searched from. */
    <G> List<G> starts(OpenInstance<G> open, SolveOptions options, WarningLog warnings) {
        Optional<G> start = options.startFile()
                .map(file -> open.readDesign(file, warnings))
                .or(() -> options.startRows().map(open::genome));
        Optional<G> valid =
                start.filter(genome -> open.ask(() -> open.problem().encoding().isValid(genome)));
        if (start.isPresent() && valid.isEmpty()) {
            warnings.accept("the start design is not used: it lies outside what the goal's limits allow");
        }
        warnings.settle();
        return valid.stream().toList();
    }
}
