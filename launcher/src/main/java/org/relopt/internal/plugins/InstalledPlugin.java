package org.relopt.internal.plugins;

import java.nio.file.Path;
import java.util.Optional;
import org.relopt.api.Plugin;

/**
 * A plugin that loaded.
 *
 * @param location its jar or its folder of jars; empty if it came from the program's class path
 */
public record InstalledPlugin(PluginKind kind, String id, Plugin plugin, Optional<Path> location) {
    /** The version in its jar's manifest. */
    public String version() {
        String version = plugin.getClass().getPackage().getImplementationVersion();
        return version == null ? "unknown" : version;
    }

    /** Where it came from, for messages. */
    public String origin() {
        return location.map(Path::toString)
                .orElse("the class " + plugin.getClass().getName());
    }
}
