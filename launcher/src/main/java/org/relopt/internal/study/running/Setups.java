package org.relopt.internal.study.running;

import jakarta.inject.Inject;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.relopt.api.Optimizer;
import org.relopt.api.Plugin;
import org.relopt.internal.describe.InstanceFile;
import org.relopt.internal.input.LoadedInstance;
import org.relopt.internal.input.Records;
import org.relopt.internal.output.Json;
import org.relopt.internal.plugins.Blame;
import org.relopt.internal.plugins.InstalledPlugin;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.internal.plugins.PluginKind;
import org.relopt.solve.SolveOptions;

/** Makes the setups of one study, and keeps the instances that they name. */
public final class Setups {
    private final PluginCatalog catalog;
    private final Map<String, String> instances = new HashMap<>();
    private final Map<Class<?>, String> versions = new HashMap<>();
    private final Map<Object, Object> shared = new HashMap<>();

    /**
     * An instance that runs can name.
     *
     * @param digest of its fields, tables included, and its goal; names, comments and layout make no difference
     */
    public record Enrolled(String name, String model, String digest) {}

    @Inject
    Setups(PluginCatalog catalog) {
        this.catalog = catalog;
    }

    /** Keeps an instance as self-contained JSON. Every run reads that afresh, here as on a cluster. */
    public Enrolled enrol(String name, LoadedInstance instance) {
        Map<String, Object> tree = InstanceFile.tree(instance, instance.model().id());
        tree.remove("description");
        String digest = Digests.ofTree(tree);
        instances.putIfAbsent(digest, Json.compact(tree));
        return new Enrolled(name, instance.model().id(), digest);
    }

    /** The text of each instance, by its digest. */
    Map<String, String> instances() {
        return instances;
    }

    /** Refuses parameters that the optimizer does not take. */
    public static Object parameters(Optimizer<?> optimizer, Map<String, String> given) {
        return Blame.guard(
                optimizer,
                () -> Records.toTree(Records.bindParameters(optimizer.parameterType(), given, optimizer.id())));
    }

    public Setup of(Enrolled instance, String label, String optimizer, Map<String, String> given, Budget budget) {
        Map<String, Object> inputs = new LinkedHashMap<>();
        inputs.put(Setup.INSTANCE, instance.digest());
        inputs.put(Setup.MODEL, instance.model());
        inputs.put(Setup.OPTIMIZER, optimizer);
        inputs.put(Setup.PARAMETERS, share(parameters(catalog.optimizer(optimizer), given)));
        inputs.put(Setup.BUDGET, share(budget.toTree()));
        inputs.put(Setup.PLUGINS, share(plugins(instance.model(), optimizer)));
        return new Setup(Digests.ofTree(inputs), instance.name(), label, inputs, given);
    }

    /** Thousands of setups then hold one copy. */
    private Object share(Object value) {
        return shared.computeIfAbsent(value, first -> first);
    }

    /** The code that a run depends on. The default optimizer hands its work to the others. */
    private Map<String, String> plugins(String model, String optimizer) {
        Map<String, String> plugins = new TreeMap<>();
        plugins.put("relopt", version(Setups.class, Optional.empty()));
        plugins.put("api", version(Plugin.class, Optional.empty()));
        note(catalog.find(PluginKind.MODEL, model), plugins);
        note(catalog.find(PluginKind.OPTIMIZER, optimizer), plugins);
        if (optimizer.equals(SolveOptions.DEFAULT_OPTIMIZER)) {
            catalog.usable(PluginKind.OPTIMIZER).forEach(other -> note(other, plugins));
        }
        return plugins;
    }

    private void note(InstalledPlugin entry, Map<String, String> plugins) {
        plugins.put(entry.kind() + " " + entry.id(), version(entry.plugin().getClass(), entry.location()));
    }

    /** A jar that is rebuilt with changes usually keeps its version, so its digest is added. */
    private String version(Class<?> type, Optional<Path> location) {
        return versions.computeIfAbsent(
                type,
                unknown -> Objects.requireNonNullElse(type.getPackage().getImplementationVersion(), "unknown")
                        + location.or(() -> codeOf(type))
                                .map(path -> " " + Digests.ofFiles(path))
                                .orElse(""));
    }

    private static Optional<Path> codeOf(Class<?> type) {
        try {
            CodeSource source = type.getProtectionDomain().getCodeSource();
            return source == null
                    ? Optional.empty()
                    : Optional.of(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException notAFile) {
            return Optional.empty();
        }
    }
}
