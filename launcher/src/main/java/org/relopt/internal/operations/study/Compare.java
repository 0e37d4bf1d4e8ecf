package org.relopt.internal.operations.study;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.relopt.internal.results.WarningLog;
import org.relopt.internal.results.WarningPolicy;
import org.relopt.internal.study.Exports;
import org.relopt.internal.study.Planner;
import org.relopt.internal.study.running.Budget;
import org.relopt.internal.study.running.RunOptions;
import org.relopt.internal.study.running.RunScheduler;
import org.relopt.internal.study.running.Secrets;
import org.relopt.internal.study.store.Plan;
import org.relopt.internal.study.store.StudyFolder;
import org.relopt.internal.study.summary.Comparison;
import org.relopt.internal.study.summary.RunListing;
import org.relopt.internal.study.summary.Summarizer;

/** Compares optimizers over instances and seeds. */
public final class Compare {
    private final Provider<Planner> planners;
    private final RunScheduler scheduler;
    private final WarningPolicy policy;

    @Inject
    Compare(Provider<Planner> planners, RunScheduler scheduler, WarningPolicy policy) {
        this.planners = planners;
        this.scheduler = scheduler;
        this.policy = policy;
    }

    /**
     * A study to run.
     *
     * @param budget replaces the study's, as far as it is given; so does the first {@code seed}
     * @param folder records the runs, and is gone on from
     * @param excel whether the folder's CSV files get a byte-order mark
     */
    public record Request(
            Path study, Budget budget, Optional<Long> seed, Optional<Path> folder, RunOptions options, boolean excel) {}

    /**
     * Does the runs that the folder lacks.
     *
     * @param beforeRuns gets the files that were read, once the folder exists and before any time is spent
     * @param use gets the comparison while its runs can be read from the folder
     */
    public <T> T run(Request request, Consumer<List<Path>> beforeRuns, Function<Comparison, T> use) {
        WarningLog log = policy.log(List.of());
        Planner.Planned planned = planners.get().plan(request.study(), request.budget(), request.seed(), log);
        scheduler.check(request.options());
        try (StudyFolder folder = StudyFolder.open(request.folder(), log)) {
            beforeRuns.accept(planned.files());
            folder.save(planned.plan());
            scheduler.complete(planned.tasks(), planned.setups(), folder, request.options(), log);
            Comparison comparison = summarize(planned.plan(), folder, log);
            T used = use.apply(comparison);
            if (request.folder().isPresent()) {
                Exports.save(comparison.summary(), planned.plan(), folder, request.excel());
            }
            return used;
        }
    }

    /** What may not be shown of the runner's parameters. */
    public Secrets secrets(RunOptions options) {
        return scheduler.secrets(options);
    }

    /** Sums up what a folder holds, and runs nothing. */
    public <T> T review(Path recorded, Function<Comparison, T> use) {
        WarningLog log = policy.log(List.of());
        try (StudyFolder folder = StudyFolder.read(recorded, log)) {
            Plan plan = folder.plan(log);
            plan.warnings().forEach(log);
            return use.apply(summarize(plan, folder, log));
        }
    }

    private static Comparison summarize(Plan plan, StudyFolder folder, WarningLog log) {
        return new Comparison(Summarizer.summarize(plan, folder), RunListing.results(plan, folder), log.settle());
    }
}
