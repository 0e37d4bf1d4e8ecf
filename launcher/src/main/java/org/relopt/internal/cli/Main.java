package org.relopt.internal.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The process: its streams, its environment, its signals and its exit code. */
public final class Main {
    /** The launcher script sets this to the distribution's folder. */
    static final String HOME_PROPERTY = "relopt.home";

    private static final long SECONDS_TO_FINISH = 30;

    private Main() {}

    public static void main(String[] arguments) {
        Preloader.start(arguments);
        // No option has these types, and their converters take as long to load as a small search takes.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        Terminal terminal = new Terminal(
                writer(FileDescriptor.out), writer(FileDescriptor.err), Boolean.getBoolean("relopt.terminal"));
        // What a plugin prints must not end up inside a result.
        System.setOut(System.err);
        CountDownLatch finished = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> letFinish(terminal, finished)));
        int code;
        try {
            code = new CommandLineApp(terminal, pluginFolders()).run(arguments);
        } finally {
            finished.countDown();
        }
        System.exit(code);
    }

    /** After Ctrl-C the JVM ends when this returns, so it gives the command time to print and save its best design. */
    private static void letFinish(Terminal terminal, CountDownLatch finished) {
        try {
            if (terminal.interrupt() && !finished.await(SECONDS_TO_FINISH, TimeUnit.SECONDS)) {
                terminal.tell("relopt: the command did not finish after the interrupt");
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }

    private static List<Path> pluginFolders() {
        List<Path> folders = new ArrayList<>();
        String home = System.getProperty(HOME_PROPERTY);
        if (home != null) {
            folders.add(Path.of(home, "plugins"));
        }
        for (String folder : System.getenv().getOrDefault("RELOPT_PLUGINS", "").split(File.pathSeparator, -1)) {
            // An empty entry would mean the working directory.
            if (!folder.isBlank()) {
                folders.add(Path.of(folder));
            }
        }
        return folders;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
