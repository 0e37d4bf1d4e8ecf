package org.relopt.internal.study.running;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relopt.api.runner.Batch;
import org.relopt.error.BadInputException;
import org.relopt.internal.output.ProgressBar;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.internal.study.store.RunRecord;
import org.relopt.internal.study.store.Scratch;
import org.relopt.internal.study.store.StudyFolder;

/** The missing runs as a runner sees them. */
final class HostBatch implements Batch, AutoCloseable {
    private final List<Setup.Task> tasks;
    private final Services services;
    private final StudyFolder folder;
    private final RunOptions options;
    private final ProgressBar progress;
    private final BitSet delivered = new BitSet();
    private volatile @Nullable BadInputException writeFailure;
    private @Nullable Path kit;

    /** What performs a task, here or after packing. */
    record Services(RunExecutor executor, PluginCatalog catalog, Map<String, String> instances) {}

    HostBatch(List<Setup.Task> tasks, Services services, StudyFolder folder, RunOptions options, ProgressBar progress) {
        this.tasks = tasks;
        this.services = services;
        this.folder = folder;
        this.options = options;
        this.progress = progress;
    }

    @Override
    public int size() {
        return tasks.size();
    }

    @Override
    public String task(int index) {
        return tasks.get(index).toRecord().toJson();
    }

    @Override
    public int threads() {
        return options.threads();
    }

    @Override
    public String perform(String task) {
        return services.executor()
                .perform(
                        task,
                        digest -> Objects.requireNonNull(services.instances().get(digest)),
                        this::isOver);
    }

    @Override
    public synchronized Path kit() {
        try {
            if (kit == null) {
                kit = Scratch.create().resolve("relopt-kit.zip");
                KitWriter.write(kit, services.catalog(), services.instances());
            }
            return kit;
        } catch (IOException failure) {
            throw new BadInputException("cannot pack the study for the runner: " + failure, failure);
        }
    }

    @Override
    public void deliver(int index, String outcome) {
        RunRecord run = RunRecord.parse(outcome);
        Setup.Task task = tasks.get(index);
        if (!run.setup().equals(task.setup().key()) || run.seed() != task.seed()) {
            throw new IllegalArgumentException("The outcome delivered for task " + index + " belongs to another");
        }
        if (!run.wasInterrupted() && writeFailure == null && claim(index)) {
            try {
                folder.add(run);
                progress.advance();
            } catch (BadInputException failure) {
                writeFailure = failure;
            }
        }
    }

    private synchronized boolean claim(int index) {
        boolean first = !delivered.get(index);
        delivered.set(index);
        return first;
    }

    @Override
    public boolean isOver() {
        return writeFailure != null || options.isCancelled();
    }

    /** How many tasks have no outcome. If one could not be recorded, that failure is thrown instead. */
    synchronized int missing() {
        BadInputException failure = writeFailure;
        if (failure != null) {
            throw failure;
        }
        return size() - delivered.cardinality();
    }

    @Override
    public synchronized void close() {
        try {
            if (kit != null) {
                Scratch.delete(Objects.requireNonNull(kit.getParent()));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
