package org.relopt.internal.study.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.Records;
import org.relopt.internal.output.Json;
import org.relopt.internal.output.OutputFile;

/** The recorded runs of a study. Only their places are kept in memory. Any number of threads may use it. */
public final class StudyFolder implements AutoCloseable {
    public static final int FORMAT = Journal.FORMAT;

    private static final String RUNS = "runs.log";
    private static final String PLAN = "plan.json";
    private static final String TABLES = "tables";

    private record Key(String setup, long seed) {}

    private record Entry(Journal.Place place, boolean failed) {}

    private record Names(String instance, String label) {}

    private final Path folder;
    private final boolean temporary;
    private final Journal journal;
    private final Map<Key, Entry> entries = new HashMap<>();
    private final Map<Names, Journal.Place> latest = new HashMap<>();

    private StudyFolder(Path folder, boolean writable, boolean temporary, Consumer<String> warnings)
            throws IOException {
        this.folder = folder;
        this.temporary = temporary;
        this.journal = new Journal(folder.resolve(RUNS), writable);
        try {
            int damaged = journal.scan((text, place) -> index(RunRecord.parse(text), place));
            if (damaged > 0) {
                warnings.accept(folder.resolve(RUNS) + ": damaged records are passed over: " + damaged);
            }
        } catch (IOException | RuntimeException failure) {
            journal.close();
            throw failure;
        }
    }

    /** Opens a folder to add runs to, and makes it if need be. Without one, the runs last until this is closed. */
    public static StudyFolder open(Optional<Path> wanted, Consumer<String> warnings) {
        try {
            if (wanted.isEmpty()) {
                return new StudyFolder(Scratch.create(), true, true, warnings);
            }
            Path folder = wanted.get();
            if (Files.exists(folder) && !Files.isDirectory(folder)) {
                throw new BadInputException(folder + " is a file; name a folder to record the runs in");
            }
            for (String name : List.of(PLAN, TABLES)) {
                if (Files.exists(folder.resolve(name)) && !isOne(folder)) {
                    throw new BadInputException(folder + " is not a study folder, and its " + name
                            + " would be overwritten; name a new folder");
                }
            }
            StudyFolder opened = new StudyFolder(
                    Files.isDirectory(folder) ? folder : Files.createDirectories(folder), true, false, warnings);
            syncNames(folder);
            return opened;
        } catch (IOException failure) {
            throw unwritable(wanted.orElse(Path.of(System.getProperty("java.io.tmpdir"))), failure);
        }
    }

    /** Makes the new file's name as durable as its content. */
    private static void syncNames(Path folder) {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows cannot open a folder, and journals its names by itself.
        }
    }

    /** Opens a folder only to read it, which is safe while another process adds to it. */
    public static StudyFolder read(Path folder, Consumer<String> warnings) {
        if (!isOne(folder)) {
            throw new BadInputException(
                    folder + " has no " + RUNS + "; name a study file, or a folder that `compare --output` wrote");
        }
        try {
            return new StudyFolder(folder, false, false, warnings);
        } catch (IOException failure) {
            throw new BadInputException("cannot read " + folder.resolve(RUNS) + ": " + failure.getMessage(), failure);
        }
    }

    private static boolean isOne(Path folder) {
        return Files.exists(folder.resolve(RUNS));
    }

    private static BadInputException unwritable(Path folder, IOException failure) {
        return new BadInputException(
                "cannot record runs in " + folder + " (" + failure.getMessage() + "). Make room or choose another"
                        + " folder; the same command goes on from the runs that a folder holds",
                failure);
    }

    private synchronized void index(RunRecord run, Journal.Place place) {
        entries.put(
                new Key(run.setup(), run.seed()), new Entry(place, run.fault().isPresent()));
        latest.put(new Names(run.instance(), run.label()), place);
    }

    /** Records a run durably. It supersedes any other of its setup and seed. */
    public void add(RunRecord run) {
        try {
            index(run, journal.append(run.toJson()));
        } catch (IOException failure) {
            throw unwritable(folder, failure);
        }
    }

    public synchronized boolean has(String setup, long seed, boolean evenIfFailed) {
        Entry entry = entries.get(new Key(setup, seed));
        return entry != null && (evenIfFailed || !entry.failed());
    }

    public synchronized Optional<RunRecord> find(String setup, long seed) {
        return Optional.ofNullable(entries.get(new Key(setup, seed))).map(entry -> load(entry.place()));
    }

    /** The recorded runs of one setup on a plan's seeds, read as they are needed. */
    public Stream<RunRecord> runs(String setup, Plan plan) {
        return LongStream.range(0, plan.seeds())
                .mapToObj(index -> find(setup, plan.firstSeed() + index))
                .flatMap(Optional::stream);
    }

    /** The last run that was recorded under these names, whatever its inputs were. */
    public synchronized Optional<RunRecord> latest(String instance, String label) {
        return Optional.ofNullable(latest.get(new Names(instance, label))).map(this::load);
    }

    private RunRecord load(Journal.Place place) {
        try {
            return RunRecord.parse(journal.read(place));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public void save(Plan plan) {
        OutputFile.checked(folder.resolve(PLAN), List.of()).write(Json.pretty(Records.toTree(plan)));
    }

    public Plan plan(Consumer<String> warnings) {
        return Records.read(folder.resolve(PLAN), Plan.class, warnings);
    }

    /** Replaces a file that is derived from the runs. */
    public void saveTable(String name, String text) {
        try {
            Path tables = Files.createDirectories(folder.resolve(TABLES));
            OutputFile.checked(tables.resolve(name), List.of()).write(text);
        } catch (IOException failure) {
            throw unwritable(folder, failure);
        }
    }

    @Override
    public void close() {
        try {
            journal.close();
            if (temporary) {
                Scratch.delete(folder);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
