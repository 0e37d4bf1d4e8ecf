package org.relopt.internal.wiring;

import com.google.inject.AbstractModule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.relopt.internal.check.SpotChecks;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.internal.plugins.PluginSources;
import org.relopt.internal.results.WarningPolicy;
import org.relopt.internal.solving.Auditor;

/** The roots of the host's object graph. Operations and services have {@code @Inject} constructors. */
public final class HostModule extends AbstractModule {
    private final PluginCatalog catalog;
    private final WarningPolicy warnings;

    private HostModule(PluginCatalog catalog, WarningPolicy warnings) {
        this.catalog = catalog;
        this.warnings = warnings;
    }

    /** Loads the plugins. The caller closes the {@link #catalog}. */
    public static HostModule load(PluginSources sources, Consumer<String> listener, boolean strict) {
        List<String> standing = new ArrayList<>();
        PluginCatalog catalog = PluginCatalog.load(sources, listener.andThen(standing::add));
        return new HostModule(catalog, new WarningPolicy(listener, strict, List.copyOf(standing)));
    }

    public PluginCatalog catalog() {
        return catalog;
    }

    @Override
    protected void configure() {
        binder().requireAtInjectOnConstructors();
        bind(PluginCatalog.class).toInstance(catalog);
        bind(Auditor.class).toInstance(new SpotChecks());
        bind(WarningPolicy.class).toInstance(warnings);
    }
}
