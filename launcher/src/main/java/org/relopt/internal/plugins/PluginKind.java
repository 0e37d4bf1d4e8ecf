package org.relopt.internal.plugins;

import java.util.Locale;
import org.relopt.api.Importer;
import org.relopt.api.Model;
import org.relopt.api.Optimizer;
import org.relopt.api.Plugin;
import org.relopt.api.runner.Runner;

/** The service interfaces that the host looks for. */
public enum PluginKind {
    MODEL(Model.class),
    OPTIMIZER(Optimizer.class),
    RUNNER(Runner.class),
    IMPORTER(Importer.class);

    private final Class<? extends Plugin> service;

    PluginKind(Class<? extends Plugin> service) {
        this.service = service;
    }

    public Class<? extends Plugin> service() {
        return service;
    }

    /** The kind of a plugin. */
    public static PluginKind of(Plugin plugin) {
        for (PluginKind kind : values()) {
            if (kind.service.isInstance(plugin)) {
                return kind;
            }
        }
        throw new IllegalArgumentException(plugin.getClass().getName() + " is no kind of plugin that relopt knows");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
