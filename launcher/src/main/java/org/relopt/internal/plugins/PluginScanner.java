package org.relopt.internal.plugins;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Model;
import org.relopt.api.Optimizer;
import org.relopt.api.Plugin;
import org.relopt.error.BadInputException;

/** Loads what it can from jars and class paths, and notes why the rest would not load. */
final class PluginScanner {
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]*");
    private static final String API_VERSION_ENTRY = "Relopt-Api-Version";

    /** ServiceLoader does not promise to get past a faulty entry. */
    private static final int MOST_FAULTS_IN_A_JAR = 20;

    final List<InstalledPlugin> installed = new ArrayList<>();
    final List<LoadFailure> failures = new ArrayList<>();
    final List<URLClassLoader> loaders = new ArrayList<>();
    final List<Announcement> announced = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();

    void scanFolder(Path folder) {
        if (!Files.exists(folder)) {
            throw new BadInputException(
                    "the plugin folder " + folder + " does not exist; name a folder that holds plugin jars");
        }
        try {
            for (Path entry : Files.isDirectory(folder) ? entries(folder) : List.of(folder)) {
                List<Announcement> plugins = isJar(entry) ? Announcement.in(entry) : List.of();
                announced.addAll(plugins);
                if (plugins.isEmpty() && (isJar(entry) || Files.isDirectory(entry) || entry.equals(folder))) {
                    scanPlugin(entry, List.of(PluginKind.values()));
                }
            }
        } catch (IOException failure) {
            fail(folder.toString(), "it cannot be read (" + failure + ")");
        }
    }

    /** Loads the jars that announced a plugin of this kind and id; null stands for any. */
    void loadAnnounced(@Nullable PluginKind kind, @Nullable String id) {
        for (Announcement wanted : List.copyOf(announced)) {
            if ((kind == null || wanted.kind() == kind)
                    && (id == null || wanted.id().equals(id))) {
                Set<PluginKind> kinds = EnumSet.noneOf(PluginKind.class);
                for (Announcement other : announced) {
                    if (other.jar().equals(wanted.jar())) {
                        kinds.add(other.kind());
                    }
                }
                announced.removeIf(other -> other.jar().equals(wanted.jar()));
                scanPlugin(wanted.jar(), kinds);
            }
        }
    }

    void scanPlugin(Path location, Collection<PluginKind> kinds) {
        try {
            List<Path> jars = Files.isDirectory(location)
                    ? entries(location).stream().filter(PluginScanner::isJar).toList()
                    : List.of(location);
            if (jars.isEmpty() || !seen.add(location.toRealPath())) {
                return;
            }
            URL[] urls = new URL[jars.size()];
            for (int index = 0; index < urls.length; index++) {
                if (!isUsable(jars.get(index))) {
                    return;
                }
                urls[index] = jars.get(index).toUri().toURL();
            }
            PluginClassLoader loader = new PluginClassLoader(String.valueOf(location.getFileName()), urls);
            loaders.add(loader);
            int before = installed.size() + failures.size();
            int after = PluginContext.within(loader, () -> {
                scanServices(loader, Optional.of(location), kinds);
                return installed.size() + failures.size();
            });
            if (after == before) {
                fail(
                        location.toString(),
                        "it has no service file; name the plugin's class in META-INF/services/" + Model.class.getName()
                                + " or " + Optimizer.class.getName());
            }
        } catch (IOException failure) {
            fail(location.toString(), "it cannot be read (" + failure + ")");
        }
    }

    private boolean isUsable(Path jar) {
        try (JarFile file = new JarFile(jar.toFile())) {
            Manifest manifest = file.getManifest();
            String needed =
                    manifest == null ? null : manifest.getMainAttributes().getValue(API_VERSION_ENTRY);
            if (needed == null || Integer.parseInt(needed.strip()) <= Plugin.API_VERSION) {
                return true;
            }
            fail(
                    jar.toString(),
                    "it needs API version " + needed + " and this relopt has " + Plugin.API_VERSION
                            + "; upgrade relopt");
        } catch (NumberFormatException failure) {
            fail(jar.toString(), "its " + API_VERSION_ENTRY + " is not a whole number; rebuild it");
        } catch (IOException failure) {
            fail(jar.toString(), "it is not a readable jar (" + failure.getMessage() + "); replace or remove it");
        }
        return false;
    }

    void scanServices(ClassLoader loader, Optional<Path> location, Collection<PluginKind> kinds) {
        for (PluginKind kind : kinds) {
            Iterator<? extends Plugin> plugins =
                    ServiceLoader.load(kind.service(), loader).iterator();
            for (int faults = 0; faults < MOST_FAULTS_IN_A_JAR; ) {
                try {
                    if (!plugins.hasNext()) {
                        break;
                    }
                    Plugin plugin = plugins.next();
                    // A program's named modules offer their services to every loader below theirs.
                    if (location.isEmpty() || !plugin.getClass().getModule().isNamed()) {
                        installed.add(install(kind, plugin, location));
                    }
                } catch (ServiceConfigurationError | LinkageError | RuntimeException | AssertionError failure) {
                    faults++;
                    fail(location.map(Path::toString).orElse("the class path"), explain(failure));
                }
            }
        }
    }

    /** Calls what every command calls, so that a missing class shows now and spoils nothing later. */
    static InstalledPlugin install(PluginKind kind, Plugin plugin, Optional<Path> location) {
        String id = plugin.id();
        if (id == null || !ID.matcher(id).matches()) {
            throw new IllegalArgumentException("the id '" + id + "' must be lower-case letters, digits and hyphens");
        }
        if (plugin.description() == null) {
            throw new IllegalArgumentException("'" + id + "' has no description");
        }
        List<Class<?>> records = plugin instanceof Model<?, ?> model
                ? List.of(model.instanceType(), model.rowType())
                : plugin instanceof Optimizer<?> optimizer ? List.of(optimizer.parameterType()) : List.of();
        if (records.contains(Record.class)) {
            throw new IllegalArgumentException("'" + id + "' must name a record class of its own, not Record");
        }
        return new InstalledPlugin(kind, id, plugin, location);
    }

    private static String explain(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        if (root instanceof ClassNotFoundException || root instanceof NoClassDefFoundError) {
            return "the class " + String.valueOf(root.getMessage()).replace('/', '.')
                    + " is missing; bundle it, or put the plugin in a folder with the jars that it needs";
        }
        if (failure instanceof ServiceConfigurationError) {
            return failure.getMessage() + (root.equals(failure) ? "" : ": " + root);
        }
        return root.toString();
    }

    private void fail(String origin, String cause) {
        LoadFailure failure = new LoadFailure(origin, cause);
        if (!failures.contains(failure)) {
            failures.add(failure);
        }
    }

    private static boolean isJar(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    private static List<Path> entries(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            listing.forEach(entries::add);
        }
        entries.sort(null);
        return entries;
    }
}
