package org.relopt.solve;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relopt.error.BadInputException;

/**
 * How to search. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code SolveOptions.defaults().withOptimizer("tabu").withSeed(7).withTimeLimit(Duration.ofSeconds(5))}</pre>
 */
public final class SolveOptions {
    /** The id of the optimizer that runs unless another is named. */
    public static final String DEFAULT_OPTIMIZER = "auto";

    private static final int MOST_THREADS = 1024;
    private static final Duration LONGEST = Duration.ofDays(36_500);

    private final Values values;

    private SolveOptions(Values values) {
        this.values = values;
    }

    /** Changed only before the options that hold it are made. */
    private static final class Values {
        String optimizer = DEFAULT_OPTIMIZER;
        Map<String, String> parameters = new LinkedHashMap<>();
        long seed = 1;
        int threads = Runtime.getRuntime().availableProcessors();

        @Nullable
        Duration timeLimit;

        boolean spendsTime;
        OptionalLong maxEvaluations = OptionalLong.empty();

        @Nullable
        Path startFile;

        @Nullable
        List<? extends Record> startRows;

        Consumer<Progress> listener = progress -> {};

        @Nullable
        Cancellation cancellation;
    }

    private SolveOptions with(Consumer<Values> change) {
        Values copy = new Values();
        copy.optimizer = values.optimizer;
        copy.parameters = new LinkedHashMap<>(values.parameters);
        copy.seed = values.seed;
        copy.threads = values.threads;
        copy.timeLimit = values.timeLimit;
        copy.spendsTime = values.spendsTime;
        copy.maxEvaluations = values.maxEvaluations;
        copy.startFile = values.startFile;
        copy.startRows = values.startRows;
        copy.listener = values.listener;
        copy.cancellation = values.cancellation;
        change.accept(copy);
        return new SolveOptions(copy);
    }

    /** The default optimizer with seed 1, on all cores. */
    public static SolveOptions defaults() {
        return new SolveOptions(new Values());
    }

    /** With the optimizer of this id. */
    public SolveOptions withOptimizer(String id) {
        return with(copy -> copy.optimizer = id);
    }

    /** With one of the optimizer's parameters set. The value is read from its text, as on the command line. */
    public SolveOptions withParameter(String name, Object value) {
        return with(copy -> copy.parameters.put(name, value.toString()));
    }

    /** With this seed. */
    public SolveOptions withSeed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** With so many threads. */
    public SolveOptions withThreads(int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("cannot run on " + threads + " threads; give 1 to " + MOST_THREADS);
        }
        return with(copy -> copy.threads = threads);
    }

    /** With a cap on the time. The optimizer may end sooner, by its own rule. */
    public SolveOptions withTimeLimit(Duration limit) {
        return withTime(limit, false);
    }

    /** With time to spend: a metaheuristic goes on until it has passed. It replaces a time limit. */
    public SolveOptions withTimeBudget(Duration budget) {
        return withTime(budget, true);
    }

    private SolveOptions withTime(Duration time, boolean spend) {
        if (time.isNegative() || time.isZero()) {
            throw new BadInputException("the time limit is " + time.toMillis() + " ms; give one above zero");
        }
        return with(copy -> {
            copy.timeLimit = time.compareTo(LONGEST) > 0 ? LONGEST : time;
            copy.spendsTime = spend;
        });
    }

    /** With evaluations to spend: a metaheuristic goes on until they are used, and no optimizer uses more. */
    public SolveOptions withMaxEvaluations(long evaluations) {
        if (evaluations < 1) {
            throw new BadInputException("the budget is " + evaluations + " evaluations; give at least 1");
        }
        return with(copy -> copy.maxEvaluations = OptionalLong.of(evaluations));
    }

    /** With a warm start from a file: a design's rows, a table or a saved result. */
    public SolveOptions withStart(Path design) {
        return with(copy -> {
            copy.startFile = design;
            copy.startRows = null;
        });
    }

    /** With a warm start from rows of the model's own type. */
    public SolveOptions withStart(List<? extends Record> rows) {
        return with(copy -> {
            copy.startFile = null;
            copy.startRows = List.copyOf(rows);
        });
    }

    /** With a listener that the solving thread calls about ten times a second, and once at the end. */
    public SolveOptions withListener(Consumer<Progress> listener) {
        return with(copy -> copy.listener = listener);
    }

    /** With a way to stop the search. Interrupting the solving thread stops it too. */
    public SolveOptions withCancellation(Cancellation cancellation) {
        return with(copy -> copy.cancellation = cancellation);
    }

    /** The optimizer's id. */
    public String optimizer() {
        return values.optimizer;
    }

    /** The optimizer's parameters that were set. */
    public Map<String, String> parameters() {
        return Collections.unmodifiableMap(values.parameters);
    }

    /** The seed. */
    public long seed() {
        return values.seed;
    }

    /** The number of threads. */
    public int threads() {
        return values.threads;
    }

    /** The time limit or budget. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(values.timeLimit);
    }

    /** The budget of evaluations. */
    public OptionalLong maxEvaluations() {
        return values.maxEvaluations;
    }

    /** Whether there is a budget to spend, of time or of evaluations. */
    public boolean hasBudget() {
        return values.spendsTime || values.maxEvaluations.isPresent();
    }

    /** The file of the warm start. */
    public Optional<Path> startFile() {
        return Optional.ofNullable(values.startFile);
    }

    /** The rows of the warm start. */
    public Optional<List<? extends Record>> startRows() {
        return Optional.ofNullable(values.startRows);
    }

    /** The progress listener. */
    public Consumer<Progress> listener() {
        return values.listener;
    }

    /** Whether these options hold a cancellation that has been requested. */
    public boolean isCancelled() {
        return values.cancellation != null && values.cancellation.isCancelled();
    }
}
