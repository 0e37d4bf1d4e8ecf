package org.relopt.internal.plugins;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.relopt.api.Importer;
import org.relopt.api.Model;
import org.relopt.api.Optimizer;
import org.relopt.api.Plugin;
import org.relopt.api.internal.Spelling;
import org.relopt.error.BadInputException;

/** The installed plugins. Immutable; closing it releases their jars. */
public final class PluginCatalog implements AutoCloseable {
    private final List<InstalledPlugin> installed;
    private final List<LoadFailure> failures;
    private final List<URLClassLoader> loaders;

    private PluginCatalog(PluginScanner scanner) {
        this.installed = List.copyOf(scanner.installed);
        this.failures = List.copyOf(scanner.failures);
        this.loaders = List.copyOf(scanner.loaders);
    }

    /** Loads every plugin that will load, and warns of each that will not. */
    public static PluginCatalog load(PluginSources sources, Consumer<String> warnings) {
        PluginScanner scanner = new PluginScanner();
        sources.classPath().ifPresent(loader -> scanner.scanServices(loader, Optional.empty()));
        sources.folders().forEach(scanner::scanFolder);
        for (Plugin plugin : sources.given()) {
            InstalledPlugin given = PluginScanner.install(PluginKind.of(plugin), plugin, Optional.empty());
            scanner.installed.removeIf(
                    other -> other.kind() == given.kind() && other.id().equals(given.id()));
            scanner.installed.add(given);
        }
        scanner.installed.sort(Comparator.comparing(InstalledPlugin::kind).thenComparing(InstalledPlugin::id));
        for (LoadFailure failure : scanner.failures) {
            warnings.accept("skipped a plugin in " + failure.origin() + ": " + failure.cause());
        }
        return new PluginCatalog(scanner);
    }

    /** Loads the one plugin at a location, which is a jar or a folder of jars. */
    public static PluginCatalog loadOne(Path location) {
        PluginScanner scanner = new PluginScanner();
        scanner.scanPlugin(location);
        return new PluginCatalog(scanner);
    }

    /** Everything that loaded, by kind and id; two may share an id. */
    public List<InstalledPlugin> installed() {
        return installed;
    }

    public List<LoadFailure> failures() {
        return failures;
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
        return installed.stream()
                .filter(entry -> entry.kind() == kind && named(kind, entry.id()).size() == 1)
                .toList();
    }

    /** The one plugin of this kind and id. Refuses an id that is unknown, or that several plugins claim. */
    public InstalledPlugin find(PluginKind kind, String id) {
        List<InstalledPlugin> matches = named(kind, id);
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
        for (InstalledPlugin entry : installed) {
            if (entry.id().equals(id)) {
                return find(entry.kind(), id);
            }
        }
        List<String> known = installed.stream().map(InstalledPlugin::id).toList();
        throw unknown("plugin", id, known);
    }

    private static BadInputException unknown(String kind, String id, List<String> known) {
        String elsewhere = Spelling.nearest(id, known).isPresent()
                ? ""
                : " (`relopt list` shows what is installed, and --plugins adds a jar or a folder)";
        return new BadInputException("unknown " + kind + " '" + id + "'; " + Spelling.advice(id, known) + elsewhere);
    }

    private List<InstalledPlugin> named(PluginKind kind, String id) {
        return installed.stream()
                .filter(entry -> entry.kind() == kind && entry.id().equals(id))
                .toList();
    }

    @Override
    public void close() {
        try {
            for (URLClassLoader loader : loaders) {
                loader.close();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
