package org.relopt.internal.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.relopt.api.Model;
import org.relopt.api.Optimizer;
import org.relopt.error.BadInputException;
import org.relopt.internal.plugins.InstalledPlugin;
import org.relopt.internal.plugins.PluginCatalog;

/** Holds the plugins of one jar, or one folder of jars, to their contracts. */
public final class JarCheck {
    private static final int MOST_SECONDS_FOR_A_CHECK = 120;

    private JarCheck() {}

    /**
     * The outcome of one check.
     *
     * @param failure why it failed; empty if it passed
     */
    public record Verdict(String plugin, String check, Optional<String> failure) {}

    /** Optimizers are checked on the installed models and on those in the same jar. */
    public static void run(Path location, PluginCatalog installed, Consumer<Verdict> verdicts) {
        if (!Files.exists(location)) {
            throw new BadInputException(location + " does not exist; name a plugin's jar, or its folder of jars");
        }
        try (PluginCatalog own = PluginCatalog.loadOne(location)) {
            if (own.installed().isEmpty() && own.failures().isEmpty()) {
                throw new BadInputException(location + " holds no jar; name a plugin's jar, or its folder of jars");
            }
            own.failures()
                    .forEach(failure ->
                            verdicts.accept(new Verdict(failure.origin(), "it loads", Optional.of(failure.cause()))));
            List<Model<?, ?>> models = new ArrayList<>(installed.models());
            models.addAll(own.models());
            for (InstalledPlugin entry : own.installed()) {
                verdicts.accept(new Verdict(entry.id(), "it loads", Optional.empty()));
                List<Check> checks = List.of();
                if (entry.plugin() instanceof Model<?, ?> model) {
                    checks = ModelChecks.of(model, List.of());
                } else if (entry.plugin() instanceof Optimizer<?> optimizer) {
                    List<Optimizer<?>> others = installed.optimizers().stream()
                            .filter(other -> !other.id().equals(entry.id()))
                            .toList();
                    checks = OptimizerChecks.of(optimizer, models, others);
                }
                checks.forEach(check -> verdicts.accept(new Verdict(entry.id(), check.name(), failureOf(check))));
            }
        }
    }

    /** On a thread of its own, so that a plugin that hangs fails the check instead of hanging the command. */
    private static Optional<String> failureOf(Check check) {
        FutureTask<Boolean> task = new FutureTask<>(check.body(), true);
        Thread thread = new Thread(task, "relopt-check");
        thread.setDaemon(true);
        thread.start();
        try {
            task.get(MOST_SECONDS_FOR_A_CHECK, TimeUnit.SECONDS);
            return Optional.empty();
        } catch (ExecutionException failure) {
            Throwable cause = failure.getCause() == null ? failure : failure.getCause();
            boolean worded = cause instanceof AssertionError
                    || cause.getClass().getPackage().equals(BadInputException.class.getPackage());
            StackTraceElement[] frames = cause.getStackTrace();
            return Optional.of(
                    worded
                            ? String.valueOf(cause.getMessage())
                            : cause + (frames.length == 0 ? "" : " in " + frames[0]));
        } catch (TimeoutException late) {
            return Optional.of("it did not finish in " + MOST_SECONDS_FOR_A_CHECK + " s");
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            return Optional.of("interrupted");
        }
    }
}
