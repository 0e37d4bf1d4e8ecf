package org.relopt.internal.study.running;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.internal.plugins.PluginKind;

/** Packs the host, the models, the optimizers and the instances for {@link org.relopt.api.runner.Kit}. */
final class KitWriter {
    static final String PLUGINS = "plugins";

    private KitWriter() {}

    static String instanceFile(String digest) {
        return "instances/" + digest + ".json";
    }

    static void write(Path archive, PluginCatalog catalog, Map<String, String> instances) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            List<String> index = new ArrayList<>(List.of(KitHost.class.getName()));
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
                if (!entry.isEmpty() && Files.exists(Path.of(entry))) {
                    String name = "lib/" + index.size();
                    copy(Path.of(entry), name, zip);
                    index.add(name);
                }
            }
            List<Path> plugins = catalog.installed().stream()
                    .filter(plugin -> plugin.kind() != PluginKind.RUNNER)
                    .flatMap(plugin -> plugin.location().stream())
                    .distinct()
                    .toList();
            for (int number = 0; number < plugins.size(); number++) {
                // A folder each, so that every one keeps its name, which messages quote.
                copy(
                        plugins.get(number),
                        PLUGINS + "/" + number + "/" + plugins.get(number).getFileName(),
                        zip);
            }
            for (Map.Entry<String, String> instance : instances.entrySet()) {
                add(instanceFile(instance.getKey()), instance.getValue().getBytes(UTF_8), zip);
            }
            add("index", String.join("\n", index).getBytes(UTF_8), zip);
        }
    }

    private static void copy(Path root, String name, ZipOutputStream zip) throws IOException {
        for (Path file : Digests.filesUnder(root)) {
            String below = root.relativize(file).toString().replace(File.separatorChar, '/');
            add(below.isEmpty() ? name : name + "/" + below, Files.readAllBytes(file), zip);
        }
    }

    private static void add(String name, byte[] content, ZipOutputStream zip) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
    }
}
