package org.relopt.api.runner;

import java.io.Closeable;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Performs a batch's tasks in another process, which needs only Java, this API's jar and the {@linkplain Batch#kit
 * archive}. The archive brings the host, the plugins and the instances. They get class loaders of their own, so they
 * and that process never see each other's libraries. An archive is code: open only your own.
 */
public final class Kit implements Closeable {
    private final URLClassLoader loader;
    private final Object host;

    private Kit(URLClassLoader loader, Object host) {
        this.loader = loader;
        this.host = host;
    }

    /**
     * Unpacks an archive and starts the host in it.
     *
     * @param folder an empty one, which the caller deletes after closing the kit
     */
    public static Kit open(Path archive, Path folder) throws IOException {
        Path root = folder.toAbsolutePath().normalize();
        unpack(archive, root);
        // The first line names the host's entry class, and the others its class path.
        List<String> index = Files.readAllLines(root.resolve("index"));
        List<URL> classPath = new ArrayList<>();
        for (String entry : index.subList(1, index.size())) {
            classPath.add(root.resolve(entry).toUri().toURL());
        }
        URLClassLoader loader = new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        try {
            return new Kit(
                    loader,
                    loader.loadClass(index.get(0)).getConstructor(Path.class).newInstance(root));
        } catch (ReflectiveOperationException failure) {
            loader.close();
            throw new IOException("The host in " + archive + " does not start", failure);
        }
    }

    private static void unpack(Path archive, Path root) throws IOException {
        try (ZipInputStream entries = new ZipInputStream(Files.newInputStream(archive))) {
            for (ZipEntry entry; (entry = entries.getNextEntry()) != null; ) {
                Path file = root.resolve(entry.getName()).normalize();
                if (!file.startsWith(root)) {
                    throw new IOException(archive + " is not a kit: it holds " + entry.getName());
                }
                Files.createDirectories(file.getParent());
                Files.copy(entries, file);
            }
        }
    }

    /** Performs a task on one core and returns its outcome. Any number of threads may call it. */
    @SuppressWarnings("unchecked") // Only the JDK's types are shared with the other class loader.
    public String perform(String task) {
        return ((UnaryOperator<String>) host).apply(task);
    }

    /** Releases the unpacked jars. */
    @Override
    public void close() throws IOException {
        try (loader) {
            ((Closeable) host).close();
        }
    }
}
