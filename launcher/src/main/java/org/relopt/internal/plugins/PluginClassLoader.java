package org.relopt.internal.plugins;

import java.net.URL;
import java.net.URLClassLoader;
import org.relopt.api.Plugin;

/** Shows a plugin its own jars, the JDK and the host's API, and nothing else. A bundled copy of the API is ignored. */
final class PluginClassLoader extends URLClassLoader {
    private static final String SHARED_PACKAGE = "org.relopt.api.";

    static {
        registerAsParallelCapable();
    }

    PluginClassLoader(String name, URL[] jars) {
        super(name, jars, ClassLoader.getPlatformClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        return name.startsWith(SHARED_PACKAGE)
                ? Class.forName(name, false, Plugin.class.getClassLoader())
                : super.loadClass(name, resolve);
    }
}
