package org.relopt.internal.study.running;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.relopt.internal.output.Warnings;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.internal.plugins.PluginSources;
import org.relopt.internal.wiring.HostModule;

/** The host inside an unpacked kit. {@link org.relopt.api.runner.Kit} makes it by reflection. */
public final class KitHost implements UnaryOperator<String>, Closeable {
    private final Path root;
    private final PluginCatalog catalog;
    private final Performer performer;

    public KitHost(Path root) throws IOException {
        Warnings warnings =
                warning -> System.getLogger(KitHost.class.getName()).log(System.Logger.Level.WARNING, warning);
        try (Stream<Path> folders = Files.list(Files.createDirectories(root.resolve(KitWriter.PLUGINS)))) {
            PluginSources sources =
                    new PluginSources(folders.toList(), Optional.of(KitHost.class.getClassLoader()), List.of());
            this.catalog = PluginCatalog.load(sources, warnings);
        }
        this.root = root;
        this.performer = HostModule.injector(catalog, warnings).getInstance(Performer.class);
    }

    @Override
    public String apply(String task) {
        return performer.perform(task, this::instance, () -> false);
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
