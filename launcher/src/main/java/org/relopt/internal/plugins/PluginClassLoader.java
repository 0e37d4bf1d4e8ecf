package org.relopt.internal.plugins;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Plugin;

/**
 * Shows a plugin its own jars, the whole JDK and the host's API, and nothing else. A bundled copy of the API is ignored.
 *
 * <p>Its parent is the system loader only because {@link java.util.ServiceLoader} finds a module's services by walking
 * up the parents, and some of the JDK's modules, such as the random generators and the compiler, belong to that loader.
 * Classes and resources are never asked of it, so the host's libraries stay hidden.
 */
final class PluginClassLoader extends URLClassLoader {
    private static final String SHARED_PACKAGE = "org.relopt.api.";
    private static final ClassLoader JDK = ClassLoader.getPlatformClassLoader();

    static {
        registerAsParallelCapable();
    }

    PluginClassLoader(String name, URL[] jars) {
        super(name, jars, ClassLoader.getSystemClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith(SHARED_PACKAGE)) {
            return Class.forName(name, false, Plugin.class.getClassLoader());
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            try {
                return loaded == null ? JDK.loadClass(name) : loaded;
            } catch (ClassNotFoundException notOfTheJdk) {
                return findClass(name);
            }
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL found = JDK.getResource(name);
        return found == null ? findResource(name) : found;
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        List<URL> found = Collections.list(JDK.getResources(name));
        found.addAll(Collections.list(findResources(name)));
        return Collections.enumeration(found);
    }
}
