package org.relopt.internal.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Provides;
import org.relopt.internal.input.Imports;
import org.relopt.internal.input.InstanceReader;
import org.relopt.internal.output.Warnings;
import org.relopt.internal.plugins.PluginCatalog;

/** The roots of the host's object graph. Every other service has an {@code @Inject} constructor. */
public final class HostModule extends AbstractModule {
    private final PluginCatalog catalog;
    private final Warnings warnings;

    private HostModule(PluginCatalog catalog, Warnings warnings) {
        this.catalog = catalog;
        this.warnings = warnings;
    }

    public static Injector injector(PluginCatalog catalog, Warnings warnings) {
        return Guice.createInjector(new HostModule(catalog, warnings));
    }

    @Override
    protected void configure() {
        binder().requireAtInjectOnConstructors();
        bind(PluginCatalog.class).toInstance(catalog);
        bind(Warnings.class).toInstance(warnings);
    }

    @Provides
    InstanceReader instanceReader() {
        return new InstanceReader(catalog::model, new Imports(catalog::importers, warnings), warnings);
    }
}
