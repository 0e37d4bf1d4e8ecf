package org.relopt.internal.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.relopt.api.Importer;
import org.relopt.api.Model;
import org.relopt.api.Optimizer;
import org.relopt.api.Plugin;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.Imports;
import org.relopt.internal.input.InstanceReader;
import org.relopt.internal.input.Overrides;
import org.relopt.internal.plugins.Blame;
import org.relopt.internal.plugins.InstalledPlugin;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.internal.solving.OpenInstance;

/** Holds the plugins of one jar, or one folder of jars, to their contracts. */
public final class JarCheck {
    private static final Duration TIME_FOR_A_CHECK = Duration.ofMinutes(2);
    private static final Duration TIME_FOR_A_FILE = Duration.ofSeconds(40);

    private final PluginCatalog own;
    private final PluginCatalog installed;
    private final Map<Path, OpenInstance<?>> instances = new LinkedHashMap<>();

    /** The files that an importer of the jar reads. */
    private final Map<Path, Importer<?>> imported = new LinkedHashMap<>();

    private JarCheck(PluginCatalog own, PluginCatalog installed) {
        this.own = own;
        this.installed = installed;
    }

    /**
     * The outcome of one check.
     *
     * @param failure why it failed; empty if it did not
     * @param skipped whether there was nothing to check
     * @param note why it was skipped, what it left unsettled, or a hint
     */
    public record Verdict(
            String plugin, String check, Optional<String> failure, boolean skipped, Optional<String> note) {
        static Verdict failed(String plugin, String check, String why) {
            return new Verdict(plugin, check, Optional.of(why), false, Optional.empty());
        }

        static Verdict of(String plugin, String check, Check.Outcome outcome) {
            return new Verdict(plugin, check, Optional.empty(), outcome.skipped(), outcome.note());
        }
    }

    /**
     * Optimizers are checked on the installed models and on those in the same jar.
     *
     * @param files the author's own instances, or files for an importer
     */
    public static void run(Path location, List<Path> files, PluginCatalog installed, Consumer<Verdict> verdicts) {
        if (!Files.exists(location)) {
            throw new BadInputException(location + " does not exist; name a plugin's jar, or its folder of jars");
        }
        try (PluginCatalog own = PluginCatalog.loadOne(location)) {
            if (own.installed().isEmpty() && own.failures().isEmpty()) {
                throw new BadInputException(location + " holds no jar; name a plugin's jar, or its folder of jars");
            }
            own.failures()
                    .forEach(failure -> verdicts.accept(Verdict.failed(failure.origin(), "it loads", failure.cause())));
            JarCheck jar = new JarCheck(own, installed);
            if (!own.installed().isEmpty()) {
                files.forEach(jar::read);
            }
            for (InstalledPlugin entry : own.installed()) {
                verdicts.accept(Verdict.of(entry.id(), "it loads", Check.Outcome.PASSED));
                Duration patience = TIME_FOR_A_CHECK.plus(TIME_FOR_A_FILE.multipliedBy(files.size()));
                jar.checks(entry.plugin()).forEach(check -> verdicts.accept(verdict(entry, check, patience)));
            }
        }
    }

    private void read(Path file) {
        for (Importer<?> importer : own.importers()) {
            if (new Imports(() -> List.of(importer), warning -> {}).knows(file)) {
                imported.put(file, importer);
                return;
            }
        }
        InstanceReader reader = new InstanceReader(
                this::model, this::models, new Imports(installed::importers, warning -> {}), warning -> {});
        OpenInstance<?> open = OpenInstance.of(reader.read(file, Overrides.NONE));
        if (own.optimizers().isEmpty() && !own.models().contains(open.model())) {
            throw new BadInputException("--instance " + file + " is for the model '"
                    + open.model().id() + "', which is not in this jar; give a file for one of its plugins");
        }
        instances.put(file, open);
    }

    /** The jar's own model comes before an installed one of the same id. */
    private Model<?, ?> model(String id) {
        return own.models().stream()
                .filter(model -> model.id().equals(id))
                .findFirst()
                .orElseGet(() -> installed.model(id));
    }

    private List<Model<?, ?>> models() {
        return Stream.concat(installed.models().stream(), own.models().stream()).toList();
    }

    private List<Check> checks(Plugin plugin) {
        List<OpenInstance<?>> given = new ArrayList<>(instances.values());
        if (plugin instanceof Model<?, ?> model) {
            given.removeIf(open -> !open.model().equals(model));
            return ModelChecks.of(new Specimens<>(model, List.of(), given));
        }
        if (plugin instanceof Optimizer<?> optimizer) {
            List<Optimizer<?>> others = installed.optimizers().stream()
                    .filter(other -> !other.id().equals(optimizer.id()))
                    .toList();
            return OptimizerChecks.of(optimizer, models(), others, given, OptimizerChecks.PATIENCE);
        }
        if (plugin instanceof Importer<?> importer) {
            List<Path> files = new ArrayList<>(imported.keySet());
            files.removeIf(file -> !importer.equals(imported.get(file)));
            return ImporterChecks.of(importer, files, this::model);
        }
        return List.of();
    }

    private static Verdict verdict(InstalledPlugin entry, Check check, Duration patience) {
        try {
            return Verdict.of(entry.id(), check.name(), Aside.call(entry.plugin(), patience, check::run));
        } catch (ExecutionException failure) {
            Throwable cause = failure.getCause() == null ? failure : failure.getCause();
            boolean worded = cause instanceof AssertionError
                    || cause.getClass().getPackage().equals(BadInputException.class.getPackage());
            return Verdict.failed(
                    entry.id(),
                    check.name(),
                    String.valueOf((worded ? cause : Blame.threw(entry.plugin(), cause)).getMessage()));
        } catch (TimeoutException late) {
            return Verdict.failed(entry.id(), check.name(), "it did not finish in " + patience.toSeconds() + " s");
        }
    }
}
