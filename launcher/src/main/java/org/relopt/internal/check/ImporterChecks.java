package org.relopt.internal.check;

import static org.relopt.internal.check.Check.require;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.relopt.api.Importer;
import org.relopt.api.InputException;
import org.relopt.api.Model;
import org.relopt.error.BadInputException;
import org.relopt.internal.check.Check.Outcome;
import org.relopt.internal.input.Imports;
import org.relopt.internal.input.InstanceReader;
import org.relopt.internal.input.Records;
import org.relopt.internal.solving.OpenInstance;

/** The contract of an importer, checked with its default parameters. */
final class ImporterChecks<P extends Record> {
    private record Text(String name, String text) implements Importer.Source {
        @Override
        public byte[] bytes() {
            return text.getBytes(StandardCharsets.UTF_8);
        }
    }

    private static final List<Text> STRANGE =
            List.of(new Text("empty", ""), new Text("letter.unknown", "Dear reader: <this> is { no system.\n"));

    private final Importer<P> importer;

    private ImporterChecks(Importer<P> importer) {
        this.importer = importer;
    }

    /** @param files the author's own, in its format */
    static List<Check> of(Importer<?> importer, List<Path> files, Function<String, Model<?, ?>> models) {
        ImporterChecks<?> checks = new ImporterChecks<>(importer);
        return List.of(
                Check.of("its parameters can be described", () -> Records.fields(importer.parameterType())),
                Check.of("it leaves files of other formats alone", checks::leavesOthers),
                new Check("it refuses what it cannot read, by an InputException", checks::refuses),
                new Check("it makes the same instance each time, which opens", () -> checks.reads(files, models)));
    }

    private void leavesOthers() {
        for (Text file : STRANGE) {
            require(!importer.reads(file), () -> "it claims the file '" + file.name + "', which holds no system");
        }
    }

    private Optional<P> defaults() {
        try {
            return Optional.of(Records.bindParameters(importer.parameterType(), Map.of(), importer.id()));
        } catch (BadInputException required) {
            return Optional.empty();
        }
    }

    private Outcome refuses() {
        Optional<P> parameters = defaults();
        if (parameters.isEmpty()) {
            return Outcome.skipped("a parameter has no default");
        }
        for (Text file : STRANGE) {
            try {
                Map<String, Object> fields = importer.read(List.of(file), parameters.get(), warning -> {});
                require(fields.containsKey("model"), () -> "what it makes of '" + file.name + "' names no model");
            } catch (InputException refusal) {
                require(refusal.path().contains(file.name), () -> "its refusal does not name the file: " + refusal);
            }
        }
        return Outcome.PASSED;
    }

    private Outcome reads(List<Path> files, Function<String, Model<?, ?>> models) {
        if (files.isEmpty() || defaults().isEmpty()) {
            return Outcome.skipped(files.isEmpty() ? "give a file with --instance" : "a parameter has no default");
        }
        Imports imports = new Imports(() -> List.of(importer), warning -> {});
        for (Path file : files) {
            Map<String, Object> fields = imports.read(List.of(file), Optional.empty(), Map.of());
            require(
                    fields.equals(imports.read(List.of(file), Optional.empty(), Map.of())),
                    () -> "it reads " + file + " differently the second time");
            OpenInstance.of(new InstanceReader(models, warning -> {}).readImported(file.toString(), fields));
        }
        return Outcome.PASSED;
    }
}
