package org.relopt.internal.plugins;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Importer;
import org.relopt.api.Model;
import org.relopt.api.Optimizer;
import org.relopt.api.Plugin;
import org.relopt.api.internal.Spelling;
import org.relopt.error.BadInputException;

/** The installed plugins. Those that are {@linkplain Announcement announced} load on demand; closing it releases their jars. */
public final class PluginCatalog implements AutoCloseable {
    private final PluginScanner scanner = new PluginScanner();
    private final List<InstalledPlugin> given = new ArrayList<>();
    private final Consumer<String> warnings;
    private int failuresTold;

    private PluginCatalog(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Finds the plugins, and warns of each that will not load. */
    public static PluginCatalog load(PluginSources sources, Consumer<String> warnings) {
        PluginCatalog catalog = new PluginCatalog(warnings);
        sources.classPath()
                .ifPresent(
                        loader -> catalog.scanner.scanServices(loader, Optional.empty(), List.of(PluginKind.values())));
        sources.folders().forEach(catalog.scanner::scanFolder);
        for (Plugin plugin : sources.given()) {
            replace(catalog.given, PluginScanner.install(PluginKind.of(plugin), plugin, Optional.empty()));
        }
        catalog.tellFailures();
        return catalog;
    }

    /** Loads the one plugin at a location, which is a jar or a folder of jars. */
    public static PluginCatalog loadOne(Path location) {
        PluginCatalog catalog = new PluginCatalog(warning -> {});
        catalog.scanner.scanPlugin(location, List.of(PluginKind.values()));
        return catalog;
    }

    private static void replace(List<InstalledPlugin> plugins, InstalledPlugin entry) {
        plugins.removeIf(other -> other.kind() == entry.kind() && other.id().equals(entry.id()));
        plugins.add(entry);
    }

    private void tellFailures() {
        while (failuresTold < scanner.failures.size()) {
            LoadFailure failure = scanner.failures.get(failuresTold++);
            warnings.accept("skipped a plugin in " + failure.origin() + ": " + failure.cause());
        }
    }

    /** The plugins of this kind and id, sorted by both; null stands for any. */
    private synchronized List<InstalledPlugin> loaded(@Nullable PluginKind kind, @Nullable String id) {
        scanner.loadAnnounced(kind, id);
        tellFailures();
        List<InstalledPlugin> plugins = new ArrayList<>(scanner.installed);
        given.forEach(entry -> replace(plugins, entry));
        plugins.removeIf(entry -> (kind != null && entry.kind() != kind)
                || (id != null && !entry.id().equals(id)));
        plugins.sort(Comparator.comparing(InstalledPlugin::kind).thenComparing(InstalledPlugin::id));
        return plugins;
    }

    /** Everything that loads, by kind and id; two may share an id. */
    public List<InstalledPlugin> installed() {
        return loaded(null, null);
    }

    public synchronized List<LoadFailure> failures() {
        scanner.loadAnnounced(null, null);
        return List.copyOf(scanner.failures);
    }

    public Model<?, ?> model(String id) {
        return (Model<?, ?>) find(PluginKind.MODEL, id).plugin();
    }

    public Optimizer<?> optimizer(String id) {
        return (Optimizer<?>) find(PluginKind.OPTIMIZER, id).plugin();
    }

    /** The models whose ids are unambiguous. */
    public List<Model<?, ?>> models() {
        return usable(PluginKind.MODEL).stream()
                .<Model<?, ?>>map(entry -> (Model<?, ?>) entry.plugin())
                .toList();
    }

    /** The optimizers whose ids are unambiguous. */
    public List<Optimizer<?>> optimizers() {
        List<Optimizer<?>> optimizers = new ArrayList<>();
        usable(PluginKind.OPTIMIZER).forEach(entry -> optimizers.add((Optimizer<?>) entry.plugin()));
        return optimizers;
    }

    /** The importers whose ids are unambiguous. */
    public List<Importer<?>> importers() {
        return usable(PluginKind.IMPORTER).stream()
                .<Importer<?>>map(entry -> (Importer<?>) entry.plugin())
                .toList();
    }

    /** The plugins of a kind whose ids are unambiguous. */
    public List<InstalledPlugin> usable(PluginKind kind) {
        List<InstalledPlugin> plugins = loaded(kind, null);
        List<String> ids = plugins.stream().map(InstalledPlugin::id).toList();
        return plugins.stream()
                .filter(entry -> Collections.frequency(ids, entry.id()) == 1)
                .toList();
    }

    /** The one plugin of this kind and id. Refuses an id that is unknown, or that several plugins claim. */
    public InstalledPlugin find(PluginKind kind, String id) {
        List<InstalledPlugin> matches = loaded(kind, id);
        if (matches.isEmpty()) {
            // A jar may have announced another id than it has.
            matches = loaded(kind, null).stream()
                    .filter(entry -> entry.id().equals(id))
                    .toList();
        }
        if (matches.isEmpty()) {
            List<String> known = usable(kind).stream().map(InstalledPlugin::id).toList();
            throw unknown(kind.toString(), id, known);
        }
        if (matches.size() > 1) {
            throw new BadInputException("the " + kind + " id '" + id + "' is claimed by "
                    + matches.stream().map(InstalledPlugin::origin).collect(Collectors.joining(" and by "))
                    + "; remove all but one");
        }
        return matches.get(0);
    }

    /** The plugin with this id, whatever its kind. Where kinds share an id, a model comes before an optimizer. */
    public InstalledPlugin findAny(String id) {
        for (InstalledPlugin entry : installed()) {
            if (entry.id().equals(id)) {
                return find(entry.kind(), id);
            }
        }
        List<String> known = installed().stream().map(InstalledPlugin::id).toList();
        throw unknown("plugin", id, known);
    }

    private static BadInputException unknown(String kind, String id, List<String> known) {
        String elsewhere = Spelling.nearest(id, known).isPresent()
                ? ""
                : " (`relopt list` shows what is installed, and --plugins adds a jar or a folder)";
        return new BadInputException("unknown " + kind + " '" + id + "'; " + Spelling.advice(id, known) + elsewhere);
    }

    @Override
    public synchronized void close() {
        try {
            for (URLClassLoader loader : scanner.loaders) {
                loader.close();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
