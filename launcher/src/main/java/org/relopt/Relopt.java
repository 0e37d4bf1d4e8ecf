package org.relopt;

import com.google.inject.Injector;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.relopt.api.Goal;
import org.relopt.api.Model;
import org.relopt.api.Optimizer;
import org.relopt.api.Plugin;
import org.relopt.internal.input.InstanceReader;
import org.relopt.internal.input.LoadedInstance;
import org.relopt.internal.input.Overrides;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.internal.plugins.PluginSources;
import org.relopt.internal.solving.FrontSolver;
import org.relopt.internal.solving.Matchmaker;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.solving.Solver;
import org.relopt.internal.wiring.HostModule;
import org.relopt.solve.Design;
import org.relopt.solve.Front;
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
    private final Consumer<String> warnings;
    private final Injector services;
    private volatile boolean closed;

    private Relopt(PluginSources sources, Consumer<String> warnings) {
        this.catalog = PluginCatalog.load(sources, warnings);
        this.warnings = warnings;
        this.services = HostModule.injector(catalog, warnings::accept);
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

        /** Loads the plugins. */
        public Relopt build() {
            return new Relopt(new PluginSources(folders, Optional.of(classPath), plugins), warnings);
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
        return new Instance(service(InstanceReader.class).read(file, Overrides.NONE));
    }

    /** Reads an instance from YAML or JSON text. */
    public Instance parse(String text) {
        return new Instance(service(InstanceReader.class).read("the text", text, Overrides.NONE));
    }

    /** Makes an instance from a model's own records. */
    public <I extends Record> Instance instance(Model<I, ?> model, I fields, Goal goal) {
        return new Instance(LoadedInstance.of(model, fields, goal));
    }

    /** Finds the best design, with the default options. */
    public Result solve(Instance instance) {
        return solve(instance, SolveOptions.defaults());
    }

    /** Finds the best design. */
    public Result solve(Instance instance, SolveOptions options) {
        return service(Solver.class).solve(instance.open(), options);
    }

    /** Traces the trade-off between two metrics within the goal's limits, from the best {@code first} onwards. */
    public Front front(Instance instance, String first, String second, SolveOptions options) {
        return service(FrontSolver.class).solve(instance.open(), first, second, options);
    }

    /** The metrics of a design, given as the model's own rows. */
    public Design evaluate(Instance instance, List<? extends Record> rows) {
        return evaluate(instance.open(), rows);
    }

    /** The metrics of the design in a file: rows in JSON or YAML, a table, or a saved result. */
    public Design evaluate(Instance instance, Path design) {
        return evaluate(instance.open(), design);
    }

    private static <G> Design evaluate(OpenInstance<G> open, List<? extends Record> rows) {
        return open.evaluate(open.genome(rows));
    }

    private <G> Design evaluate(OpenInstance<G> open, Path design) {
        return open.evaluate(open.readDesign(design, warnings));
    }

    private <T> T service(Class<T> type) {
        if (closed) {
            throw new IllegalStateException("This Relopt is closed");
        }
        return services.getInstance(type);
    }

    /** Releases the plugins' jars. Let running searches end first. */
    @Override
    public void close() {
        closed = true;
        catalog.close();
    }
}
