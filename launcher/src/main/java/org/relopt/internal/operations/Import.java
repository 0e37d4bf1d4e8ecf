package org.relopt.internal.operations;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.Importer;
import org.relopt.internal.input.Imports;
import org.relopt.internal.input.LoadedInstance;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.internal.plugins.PluginKind;
import org.relopt.internal.results.Documents;
import org.relopt.internal.results.WarningLog;
import org.relopt.internal.results.WarningPolicy;

/** Turns files of an outside format into the fields of an instance that its model has accepted. */
public final class Import {
    private final PluginCatalog catalog;
    private final WarningPolicy policy;
    private final Load load;

    @Inject
    Import(PluginCatalog catalog, WarningPolicy policy, Load load) {
        this.catalog = catalog;
        this.policy = policy;
        this.load = load;
    }

    public Map<String, Object> run(List<Path> files, Optional<String> importer, Map<String, String> parameters) {
        WarningLog log = policy.log(List.of());
        Optional<Importer<?>> named = importer.map(
                id -> (Importer<?>) catalog.find(PluginKind.IMPORTER, id).plugin());
        Map<String, Object> fields = new Imports(catalog::importers, log).read(files, named, parameters);
        LoadedInstance instance = load.reader(log).readImported(files.get(0).toString(), fields);
        log.settle();
        load.open(instance);

        Map<String, Object> file = new LinkedHashMap<>();
        file.put("format", Documents.FORMAT);
        file.put("model", instance.model().id());
        file.put("name", instance.name());
        file.putAll(fields);
        return file;
    }
}
