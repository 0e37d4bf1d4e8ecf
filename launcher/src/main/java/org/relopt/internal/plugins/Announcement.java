package org.relopt.internal.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * A plugin whose line in the service file gives its id, as in {@code com.example.Pumps # id: pumps}. So its jar need
 * not be loaded until it is asked for.
 */
record Announcement(PluginKind kind, String id, Path jar) {
    private static final String MARK = "# id:";

    /** Those of a jar; none unless all its plugins are announced. */
    static List<Announcement> in(Path jar) {
        List<Announcement> found = new ArrayList<>();
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            for (PluginKind kind : PluginKind.values()) {
                JarEntry entry =
                        file.getJarEntry("META-INF/services/" + kind.service().getName());
                try (InputStream in = entry == null ? InputStream.nullInputStream() : file.getInputStream(entry)) {
                    for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
                        int mark = line.indexOf(MARK);
                        if (mark > 0) {
                            found.add(new Announcement(
                                    kind, line.substring(mark + MARK.length()).strip(), jar));
                        } else if (!line.isBlank() && !line.startsWith("#")) {
                            return List.of();
                        }
                    }
                }
            }
        } catch (IOException unreadable) {
            // Loading it says what is wrong.
            return List.of();
        }
        return found;
    }
}
