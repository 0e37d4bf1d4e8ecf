package org.relopt.internal.plugins;

import java.util.function.Supplier;
import org.relopt.api.Plugin;

/** Libraries look for their services and resources through a thread's context loader, so it must be their plugin's. */
public final class PluginContext {
    private PluginContext() {}

    /** Whether a plugin comes from one of relopt's own jars, which need no context and are tested with the project. */
    public static boolean isBuiltIn(Plugin plugin) {
        Package home = plugin.getClass().getPackage();
        return home.getName().startsWith("org.relopt.") && home.getImplementationVersion() != null;
    }

    /** Makes a call in a plugin's context, if it needs one. One on a program's class path keeps the program's. */
    public static <T> T call(Plugin plugin, Supplier<T> call) {
        return isNeededBy(plugin) ? within(plugin.getClass().getClassLoader(), call) : call.get();
    }

    public static void run(Plugin plugin, Runnable work) {
        call(plugin, () -> {
            work.run();
            return true;
        });
    }

    /** Threads that the call starts inherit the loader. */
    static <T> T within(ClassLoader loader, Supplier<T> call) {
        Thread thread = Thread.currentThread();
        ClassLoader former = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return call.get();
        } finally {
            thread.setContextClassLoader(former);
        }
    }

    /** Whether calls into a plugin need its context. */
    public static boolean isNeededBy(Plugin plugin) {
        return plugin.getClass().getClassLoader() instanceof PluginClassLoader && !isBuiltIn(plugin);
    }
}
