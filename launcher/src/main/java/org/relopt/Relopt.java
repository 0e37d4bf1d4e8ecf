package org.relopt;

import com.google.inject.Guice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.relopt.api.Goal;
import org.relopt.api.Model;
import org.relopt.api.Optimizer;
import org.relopt.api.Plugin;
import org.relopt.internal.input.LoadedInstance;
import org.relopt.internal.input.Overrides;
import org.relopt.internal.operations.GivenDesign;
import org.relopt.internal.operations.study.Compare;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.internal.plugins.PluginSources;
import org.relopt.internal.sensitivity.Question;
import org.relopt.internal.simulate.Sampling;
import org.relopt.internal.solving.Matchmaker;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.study.running.Budget;
import org.relopt.internal.study.running.RunOptions;
import org.relopt.internal.study.summary.Comparison;
import org.relopt.internal.study.tuning.Tuner;
import org.relopt.internal.wiring.HostModule;
import org.relopt.solve.Answer;
import org.relopt.solve.Design;
import org.relopt.solve.Front;
import org.relopt.solve.Outcome;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;

/**
 * relopt inside a program.
 *
 * <pre>{@code
 * try (Relopt relopt = Relopt.open()) {
 *     Instance plant = relopt.load(Path.of("coal-transport.yaml"));
 *     Result result = relopt.solve(plant, SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(5)));
 *     System.out.println(result.status() + " at " + result.design().orElseThrow().metric("cost"));
 * }
 * }</pre>
 *
 * <p>Any number of threads may use one at once. It prints nothing, keeps no global state and never ends the process.
 * Bad input throws {@link org.relopt.error.BadInputException}. A plugin's fault throws
 * {@link org.relopt.error.PluginException} or, during a search, is reported in the result.
 */
public final class Relopt implements AutoCloseable {
    private final PluginCatalog catalog;
    private final Operations operations;
    private volatile boolean closed;

    private Relopt(HostModule host) {
        this.catalog = host.catalog();
        this.operations = Guice.createInjector(host).getInstance(Operations.class);
    }

    /** With the plugins on the program's class path. */
    public static Relopt open() {
        return builder().build();
    }

    /** To add plugins, or to receive warnings. */
    public static Builder builder() {
        return new Builder();
    }

    /** Collects where plugins come from. Those on the class path are always found. */
    public static final class Builder {
        private final List<Path> folders = new ArrayList<>();
        private final List<Plugin> plugins = new ArrayList<>();
        private ClassLoader classPath = Optional.ofNullable(
                        Thread.currentThread().getContextClassLoader())
                .orElse(Relopt.class.getClassLoader());
        private Consumer<String> warnings =
                warning -> System.getLogger(Relopt.class.getName()).log(System.Logger.Level.WARNING, warning);

        private boolean strict;

        private Builder() {}

        /** Adds the plugins in a folder, or in one jar. Each gets its own class loader, and is trusted code. */
        public Builder pluginFolder(Path folder) {
            folders.add(folder);
            return this;
        }

        /** Adds a plugin that the program made. It replaces any other of its kind and id. */
        public Builder plugin(Plugin plugin) {
            plugins.add(plugin);
            return this;
        }

        /** Looks for plugins through this loader instead of the thread's context class loader. */
        public Builder classPath(ClassLoader loader) {
            this.classPath = loader;
            return this;
        }

        /** Sends warnings here, from any thread, instead of to the JDK's logger. */
        public Builder warnings(Consumer<String> listener) {
            this.warnings = listener;
            return this;
        }

        /**
         * Refuses whatever would cause a warning, as {@code --strict} does.
         *
         * @since 1.1
         */
        public Builder strict() {
            this.strict = true;
            return this;
        }

        /** Loads the plugins. */
        public Relopt build() {
            return new Relopt(
                    HostModule.load(new PluginSources(folders, Optional.of(classPath), plugins), warnings, strict));
        }
    }

    /** The installed models, in the order of their ids. */
    public List<Model<?, ?>> models() {
        return catalog.models();
    }

    /** The installed optimizers, in the order of their ids. */
    public List<Optimizer<?>> optimizers() {
        return catalog.optimizers();
    }

    /** The installed optimizers that fit an instance and its goal. */
    public List<Optimizer<?>> optimizers(Instance instance) {
        return optimizers().stream()
                .filter(optimizer -> Matchmaker.fit(optimizer, instance.open()).fits())
                .toList();
    }

    /** Reads an instance file. */
    public Instance load(Path file) {
        return instance(operations().load().file(file, Overrides.NONE));
    }

    /** Reads an instance from YAML or JSON text. */
    public Instance parse(String text) {
        return instance(operations().load().text("the text", text, Overrides.NONE));
    }

    /** Makes an instance from a model's own records. */
    public <I extends Record> Instance instance(Model<I, ?> model, I fields, Goal goal) {
        return instance(operations.load().open(LoadedInstance.of(model, fields, goal)));
    }

    private Instance instance(OpenInstance<?> open) {
        return new Instance(open, operations.load());
    }

    /** Finds the best design, with the default options. */
    public Result solve(Instance instance) {
        return solve(instance, SolveOptions.defaults());
    }

    /** Finds the best design. */
    public Result solve(Instance instance, SolveOptions options) {
        return operations().solve().run(instance.open(), options);
    }

    /** Traces the trade-off between two metrics within the goal's limits, from the best {@code first} onwards. */
    public Front front(Instance instance, String first, String second, SolveOptions options) {
        return operations().front().run(instance.open(), first, second, options);
    }

    /** The metrics of a design, given as the model's own rows. */
    public Design evaluate(Instance instance, List<? extends Record> rows) {
        return evaluate(instance, GivenDesign.of(rows));
    }

    /** The metrics of the design in a file: rows in JSON or YAML, a table, or a saved result. */
    public Design evaluate(Instance instance, Path design) {
        return evaluate(instance, GivenDesign.in(design));
    }

    private Design evaluate(Instance instance, GivenDesign design) {
        return operations.evaluate().run(instance.open(), List.of(design)).design();
    }

    /**
     * Sets designs side by side, such as N+1 against 2N, each under its name and in the map's order.
     *
     * @since 1.1
     */
    public Answer evaluate(Instance instance, Map<String, ? extends List<? extends Record>> designs) {
        List<GivenDesign> given = new ArrayList<>();
        designs.forEach((name, rows) -> given.add(GivenDesign.of(rows).named(name)));
        return operations().evaluate().run(instance.open(), given);
    }

    /**
     * Finds which parts of a design matter most, how it behaves, and what a single change to it would bring.
     *
     * @since 1.1
     */
    public Answer explain(Instance instance, List<? extends Record> rows) {
        return operations().explain().run(instance.open(), GivenDesign.of(rows));
    }

    /**
     * Checks a design by so many random histories, with 95% confidence intervals.
     *
     * @param options its seed, threads, time limit and cancellation are read
     * @since 1.1
     */
    public Answer simulate(Instance instance, List<? extends Record> rows, long samples, SolveOptions options) {
        Sampling sampling = Sampling.of(Optional.of(samples), Sampling.USUAL_CONFIDENCE, options, drawn -> {});
        return operations().simulate().run(instance.open(), GivenDesign.of(rows), sampling);
    }

    /**
     * Finds which inputs the best design rests on. Each field is divided and multiplied by the factor, in each row and
     * in all rows together, and the instance is solved again. Without an objective it tests the system as it stands.
     *
     * <pre>{@code relopt.sensitivity(plant, List.of("mtbf"), 2, 0, SolveOptions.defaults()).toMap().get("summary")}</pre>
     *
     * @param samples how often to draw all the inputs with that error factor, for the chance that each limit holds; or 0
     * @param options their limits hold for each search
     * @since 1.1
     */
    public Answer sensitivity(
            Instance instance, List<String> fields, double factor, int samples, SolveOptions options) {
        Question question = new Question(fields, factor, samples, bar -> {});
        return operations().vary().run(instance.open(), Optional.empty(), question, options);
    }

    /**
     * Finds which inputs a given design rests on, in the same way.
     *
     * @since 1.1
     */
    public Answer sensitivity(
            Instance instance,
            List<? extends Record> rows,
            List<String> fields,
            double factor,
            int samples,
            SolveOptions options) {
        Question question = new Question(fields, factor, samples, bar -> {});
        return operations().vary().run(instance.open(), Optional.of(GivenDesign.of(rows)), question, options);
    }

    /**
     * Compares optimizers as a study file says, and keeps no runs.
     *
     * @param options its threads and cancellation are read, and its limits replace the study's budget
     * @since 1.1
     */
    public Answer compare(Path study, SolveOptions options) {
        return compare(study, Optional.empty(), options);
    }

    /**
     * Compares optimizers, records the runs in a folder, and goes on from what that holds.
     *
     * @since 1.1
     */
    public Answer compare(Path study, Path folder, SolveOptions options) {
        return compare(study, Optional.of(folder), options);
    }

    private Answer compare(Path study, Optional<Path> folder, SolveOptions options) {
        Compare.Request request = new Compare.Request(
                study, Budget.of(options), Optional.empty(), folder, RunOptions.local(options), false);
        return operations().compare().run(request, inputs -> {}, Comparison::inMemory);
    }

    /**
     * Tunes the optimizer that the options name. Their parameters stay fixed, and their limits are each run's budget.
     *
     * @param factors as in {@code "tenure=5..40"}; without any, those that the optimizer suggests
     * @return empty if it was cancelled, or if no run found a feasible design
     * @since 1.1
     */
    public Optional<Answer> tune(Instance instance, SolveOptions options, String... factors) {
        Tuner.Request request = Tuner.Request.of(instance.open(), options, List.of(factors));
        return operations()
                .tune()
                .run(request, Optional.empty(), RunOptions.local(options), () -> {})
                .map(Answer.class::cast);
    }

    /**
     * The report of a result or a front: one HTML page that needs no other file and no network.
     *
     * @since 1.1
     */
    public String report(Outcome outcome) {
        return operations().reports().html(outcome);
    }

    /**
     * The report of an evaluation, an explanation, a sensitivity analysis, a comparison or a tuning.
     *
     * @since 1.1
     */
    public String report(Answer answer) {
        return operations().reports().html(answer);
    }

    private Operations operations() {
        if (closed) {
            throw new IllegalStateException("This Relopt is closed");
        }
        return operations;
    }

    /** Releases the plugins' jars. Let running searches end first. */
    @Override
    public void close() {
        closed = true;
        catalog.close();
    }
}
