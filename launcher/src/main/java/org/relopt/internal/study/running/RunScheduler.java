package org.relopt.internal.study.running;

import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.relopt.api.runner.Batch;
import org.relopt.api.runner.Runner;
import org.relopt.error.BadInputException;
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

    /** What may not be shown of the runner's parameters. */
    public Secrets secrets(RunOptions options) {
        return secrets(runner(options), options);
    }

    private static <P extends Record> Secrets secrets(Runner<P> runner, RunOptions options) {
        P parameters = parameters(runner, options);
        return new Secrets(Blame.guard(runner, () -> runner.redaction(parameters)));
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

    /** A refusal quotes what it refuses, so it is taken from the masked parameters. */
    private static <P extends Record> P parameters(Runner<P> runner, RunOptions options) {
        try {
            return read(runner, options.parameters());
        } catch (BadInputException refusal) {
            Map<String, String> masked = new Secrets(Optional.empty()).mask(options.parameters());
            if (masked.equals(options.parameters())) {
                throw refusal;
            }
            String problem = "the runner " + runner.id() + " cannot read its parameters";
            try {
                var unused = read(runner, masked);
            } catch (BadInputException safe) {
                problem = String.valueOf(safe.getMessage());
            }
            throw new BadInputException(problem + "\nSecrets are masked; check the braces and quotes around them.");
        }
    }

    private static <P extends Record> P read(Runner<P> runner, Map<String, String> given) {
        return Blame.guard(
                runner, () -> Records.bindParameters(runner.parameterType(), given, "the runner " + runner.id()));
    }

    private static <P extends Record> Consumer<Batch> bind(Runner<P> runner, RunOptions options) {
        P parameters = parameters(runner, options);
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
