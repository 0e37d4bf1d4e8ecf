package org.relopt.internal.study.running;

import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.relopt.api.runner.Batch;
import org.relopt.api.runner.Runner;
import org.relopt.internal.input.Records;
import org.relopt.internal.output.ProgressBar;
import org.relopt.internal.plugins.Blame;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.internal.plugins.PluginKind;
import org.relopt.internal.results.WarningLog;
import org.relopt.internal.study.store.StudyFolder;

/** Has a runner do those runs that a folder lacks. */
public final class RunScheduler {
    private final PluginCatalog catalog;
    private final RunExecutor executor;

    private record Identity(String setup, long seed) {}

    @Inject
    RunScheduler(PluginCatalog catalog, RunExecutor executor) {
        this.catalog = catalog;
        this.executor = executor;
    }

    /** Refuses an unknown runner, or parameters that it does not take. */
    public void check(RunOptions options) {
        var unused = bind(runner(options), options);
    }

    /** Returns when all the tasks are recorded, or the user has interrupted. */
    public void complete(
            List<Setup.Task> tasks, Setups setups, StudyFolder folder, RunOptions options, WarningLog warnings) {
        Set<Identity> distinct = new HashSet<>();
        List<Setup.Task> missing = tasks.stream()
                .filter(task -> distinct.add(new Identity(task.setup().key(), task.seed())))
                .filter(task -> !folder.has(task.setup().key(), task.seed(), !options.retryFailed()))
                .toList();
        if (missing.isEmpty() || options.isCancelled()) {
            return;
        }
        warnOfChanges(missing, folder, warnings);
        warnings.settle();
        Runner<?> runner = runner(options);
        ProgressBar progress = new ProgressBar(distinct.size(), distinct.size() - missing.size(), options.progress());
        HostBatch.Services services = new HostBatch.Services(executor, catalog, setups.instances());
        try (HostBatch batch = new HostBatch(missing, services, folder, options, progress)) {
            bind(runner, options).accept(batch);
            if (batch.missing() > 0 && !batch.isOver()) {
                throw Blame.fault(runner, "ended with " + batch.missing() + " runs not done", null);
            }
        }
    }

    private Runner<?> runner(RunOptions options) {
        return (Runner<?>) catalog.find(PluginKind.RUNNER, options.runner()).plugin();
    }

    private static <P extends Record> Consumer<Batch> bind(Runner<P> runner, RunOptions options) {
        P parameters = Blame.guard(
                runner,
                () -> Records.bindParameters(
                        runner.parameterType(), options.parameters(), "the runner " + runner.id()));
        return batch -> Blame.guard(runner, () -> {
            runner.run(batch, parameters);
            return batch;
        });
    }

    private void warnOfChanges(List<Setup.Task> missing, StudyFolder folder, WarningLog warnings) {
        Set<String> seen = new HashSet<>();
        Set<String> changes = new TreeSet<>();
        SortedSet<String> pairs = new TreeSet<>();
        for (Setup.Task task : missing) {
            Setup setup = task.setup();
            if (seen.add(setup.key())) {
                folder.latest(setup.instance(), setup.label())
                        .filter(earlier -> !earlier.setup().equals(setup.key()))
                        .ifPresent(earlier -> {
                            changes.addAll(differences(earlier.inputs(), setup.inputs()));
                            pairs.add(setup.label() + " on " + setup.instance());
                        });
            }
        }
        if (!pairs.isEmpty()) {
            warnings.accept("changed since the recorded runs: " + String.join(", ", changes) + ". The runs of "
                    + pairs.last() + (pairs.size() > 1 ? " and of " + (pairs.size() - 1) + " more" : "")
                    + " are done anew; the old ones stay in the folder, but do not count");
        }
    }

    private static List<String> differences(Map<?, ?> before, Map<String, Object> now) {
        return now.entrySet().stream()
                .filter(input -> !Digests.ofTree(input.getValue())
                        .equals(Digests.ofTree(Objects.requireNonNullElse(before.get(input.getKey()), ""))))
                .map(Map.Entry::getKey)
                .toList();
    }
}
