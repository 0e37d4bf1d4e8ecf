package org.relopt.internal.cli;

import com.google.inject.Guice;
import org.relopt.internal.input.tree.Trees;

/** Loads Guice and the YAML parser on a second core, while the first reads the command line. */
final class Preloader implements Runnable {
    private final boolean yaml;

    private Preloader(boolean yaml) {
        this.yaml = yaml;
    }

    static void start(String[] arguments) {
        if (arguments.length > 1 && Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(
                    new Preloader(arguments[1].endsWith(".yaml") || arguments[1].endsWith(".yml")), "relopt-preload");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        Guice.createInjector();
        if (yaml) {
            Trees.parse("preload.yaml", "model: none\nrows:\n  - {name: a, uses: [1.5]}\n");
        }
    }
}
