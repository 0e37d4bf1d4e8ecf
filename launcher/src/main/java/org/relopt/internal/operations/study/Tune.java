package org.relopt.internal.operations.study;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.nio.file.Path;
import java.util.Optional;
import org.relopt.internal.results.WarningLog;
import org.relopt.internal.results.WarningPolicy;
import org.relopt.internal.study.running.RunOptions;
import org.relopt.internal.study.running.RunScheduler;
import org.relopt.internal.study.running.Secrets;
import org.relopt.internal.study.store.StudyFolder;
import org.relopt.internal.study.tuning.TunedOptimizer;
import org.relopt.internal.study.tuning.Tuner;

/** Tunes the parameters of one optimizer on one instance. */
public final class Tune {
    private final Provider<Tuner> tuners;
    private final RunScheduler scheduler;
    private final WarningPolicy policy;

    @Inject
    Tune(Provider<Tuner> tuners, RunScheduler scheduler, WarningPolicy policy) {
        this.scheduler = scheduler;
        this.tuners = tuners;
        this.policy = policy;
    }

    /** What may not be shown of the runner's parameters. */
    public Secrets secrets(RunOptions options) {
        return scheduler.secrets(options);
    }

    /**
     * Empty if the user interrupted, or if no run found a feasible design.
     *
     * @param record the folder that records the runs, and is gone on from
     * @param beforeRuns is called once that folder exists, and before any time is spent
     */
    public Optional<TunedOptimizer> run(
            Tuner.Request request, Optional<Path> record, RunOptions options, Runnable beforeRuns) {
        request.open().instance().requireObjective();
        WarningLog log = policy.log(request.open().warnings());
        scheduler.check(options);
        try (StudyFolder folder = StudyFolder.open(record, log)) {
            beforeRuns.run();
            return tuners.get()
                    .tune(request, folder, options, log)
                    .map(tuning -> new TunedOptimizer(tuning, log.settle()));
        }
    }
}
