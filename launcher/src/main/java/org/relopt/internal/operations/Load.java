package org.relopt.internal.operations;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.relopt.api.Goal;
import org.relopt.internal.input.Imports;
import org.relopt.internal.input.InstanceReader;
import org.relopt.internal.input.LoadedInstance;
import org.relopt.internal.input.Overrides;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.internal.results.WarningLog;
import org.relopt.internal.results.WarningPolicy;
import org.relopt.internal.solving.OpenInstance;

/** Reads an instance, has its model open it, and tells the user what is doubtful in it. */
public final class Load {
    private final PluginCatalog catalog;
    private final WarningPolicy policy;

    @Inject
    Load(PluginCatalog catalog, WarningPolicy policy) {
        this.catalog = catalog;
        this.policy = policy;
    }

    public OpenInstance<?> file(Path file, Overrides overrides) {
        return read(reader -> reader.read(file, overrides));
    }

    /** Reads YAML or JSON text. */
    public OpenInstance<?> text(String name, String text, Overrides overrides) {
        return read(reader -> reader.read(name, text, overrides));
    }

    /** Opens an instance that was built in code. */
    public OpenInstance<?> open(LoadedInstance instance) {
        return open(instance, policy.log(List.of()));
    }

    /** The same system with another goal. The user hears only of what is new. */
    public OpenInstance<?> withGoal(OpenInstance<?> open, Goal goal) {
        return open(open.instance().withGoal(goal), policy.log(open.warnings()));
    }

    /** A reader for callers that open many instances, and keep one log for them all. */
    public InstanceReader reader(Consumer<String> warnings) {
        return new InstanceReader(catalog::model, catalog::models, new Imports(catalog::importers, warnings), warnings);
    }

    private OpenInstance<?> read(Function<InstanceReader, LoadedInstance> reading) {
        WarningLog log = policy.log(List.of());
        List<String> raised = new ArrayList<>();
        LoadedInstance instance = reading.apply(reader(log.andThen(raised::add)));
        return open(instance.withWarnings(raised), log);
    }

    private static OpenInstance<?> open(LoadedInstance instance, WarningLog log) {
        OpenInstance<?> open = OpenInstance.of(instance);
        open.warnings().forEach(log);
        log.settle();
        return open;
    }
}
