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
import org.relopt.internal.output.Warnings;
import org.relopt.internal.plugins.Blame;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.internal.plugins.PluginKind;
import org.relopt.internal.study.store.StudyFolder;

/** Has a runner do those runs that a folder lacks. */
public final class Campaign {
    private final PluginCatalog catalog;
    private final Performer performer;
    private final Warnings warnings;

    private record Identity(String setup, long seed) {}

    @Inject
    Campaign(PluginCatalog catalog, Performer performer, Warnings warnings) {
        this.catalog = catalog;
        this.performer = performer;
        this.warnings = warnings;
    }

    /** Refuses an unknown runner, or parameters that it does not take. */
    public void check(Venue venue) {
        var unused = bind(runner(venue), venue);
    }

    /** Returns when all the tasks are recorded, or the user has interrupted. */
    public void complete(List<Setup.Task> tasks, Setups setups, StudyFolder folder, Venue venue) {
        Set<Identity> distinct = new HashSet<>();
        List<Setup.Task> missing = tasks.stream()
                .filter(task -> distinct.add(new Identity(task.setup().key(), task.seed())))
                .filter(task -> !folder.has(task.setup().key(), task.seed(), !venue.retryFailed()))
                .toList();
        if (missing.isEmpty() || venue.cancellation().isCancelled()) {
            return;
        }
        warnOfChanges(missing, folder);
        Runner<?> runner = runner(venue);
        ProgressBar progress = new ProgressBar(distinct.size(), distinct.size() - missing.size(), venue.progress());
        HostBatch.Services services = new HostBatch.Services(performer, catalog, setups.instances());
        try (HostBatch batch = new HostBatch(missing, services, folder, venue, progress)) {
            bind(runner, venue).accept(batch);
            if (batch.missing() > 0 && !batch.isOver()) {
                throw Blame.fault(runner, "ended with " + batch.missing() + " runs not done", null);
            }
        }
    }

    private Runner<?> runner(Venue venue) {
        return (Runner<?>) catalog.find(PluginKind.RUNNER, venue.runner()).plugin();
    }

    private static <P extends Record> Consumer<Batch> bind(Runner<P> runner, Venue venue) {
        P parameters = Blame.guard(
                runner,
                () -> Records.bindParameters(runner.parameterType(), venue.parameters(), "the runner " + runner.id()));
        return batch -> Blame.guard(runner, () -> {
            runner.run(batch, parameters);
            return batch;
        });
    }

    private void warnOfChanges(List<Setup.Task> missing, StudyFolder folder) {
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
