package org.relopt.internal.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.relopt.api.Plugin;

/**
 * Where to look for plugins. Nothing else is searched: not the working directory, and no path from an instance.
 *
 * @param folders each holds plugins, as jars or as folders of jars; a single jar will do too
 * @param classPath a loader whose service files are read
 * @param given plugins that a program made itself; each replaces any other of its kind and id
 */
public record PluginSources(List<Path> folders, Optional<ClassLoader> classPath, List<Plugin> given) {}
