package org.relopt.internal.study.running;

import com.google.inject.Guice;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.internal.plugins.PluginSources;
import org.relopt.internal.wiring.HostModule;

/** The host inside an unpacked kit. {@link org.relopt.api.runner.Kit} makes it by reflection. */
public final class KitHost implements UnaryOperator<String>, Closeable {
    private final Path root;
    private final PluginCatalog catalog;
    private final RunExecutor executor;

    public KitHost(Path root) throws IOException {
        Consumer<String> warnings =
                warning -> System.getLogger(KitHost.class.getName()).log(System.Logger.Level.WARNING, warning);
        HostModule host;
        try (Stream<Path> folders = Files.list(Files.createDirectories(root.resolve(KitWriter.PLUGINS)))) {
            PluginSources sources =
                    new PluginSources(folders.toList(), Optional.of(KitHost.class.getClassLoader()), List.of());
            host = HostModule.load(sources, warnings, false);
        }
        this.root = root;
        this.catalog = host.catalog();
        this.executor = Guice.createInjector(host).getInstance(RunExecutor.class);
    }

    @Override
    public String apply(String task) {
        return executor.perform(task, this::instance, () -> false);
    }

    private String instance(String digest) {
        try {
            return Files.readString(root.resolve(KitWriter.instanceFile(digest)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() {
        catalog.close();
    }
}
