package org.relopt.internal.input;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Goal;
import org.relopt.api.Model;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.tree.Limits;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.tree.Source;
import org.relopt.internal.input.tree.TextFile;
import org.relopt.internal.input.tree.Trees;

/** Reads instance files. */
public final class InstanceReader {
    private final Function<String, Model<?, ?>> models;
    private final Supplier<List<Model<?, ?>>> installed;
    private final Imports imports;
    private final Consumer<String> warnings;

    /**
     * Makes a reader.
     *
     * @param models finds a model by its id, or throws {@link BadInputException}
     */
    public InstanceReader(Function<String, Model<?, ?>> models, Consumer<String> warnings) {
        this(models, List::of, new Imports(List::of, warnings), warnings);
    }

    /** A reader that takes files in outside formats too, and points to the installed model that a file may suit. */
    public InstanceReader(
            Function<String, Model<?, ?>> models,
            Supplier<List<Model<?, ?>>> installed,
            Imports imports,
            Consumer<String> warnings) {
        this.models = models;
        this.installed = installed;
        this.imports = imports;
        this.warnings = warnings;
    }

    /** Reads a file. The tables that it names lie relative to it. */
    public LoadedInstance read(Path file, Overrides overrides) {
        if (TableReader.isTable(file.toString()) && !file.toString().endsWith(".txt")) {
            throw new BadInputException(file + ": a table is not an instance; write a YAML or JSON file that names it."
                    + " 'relopt example MODEL' prints one to start from");
        }
        return Limits.withinMemory(file.toString(), () -> {
            Map<String, String> fields = new LinkedHashMap<>(overrides.fields());
            Node written = imports.tree(file, fields);
            return bind(
                    TextFile.name(file),
                    file,
                    written,
                    new Overrides(overrides.minimize(), overrides.maximize(), overrides.limits(), fields));
        });
    }

    /** Reads what an importer made of a file. */
    public LoadedInstance readImported(String file, Map<String, Object> imported) {
        return bind(file, null, Imports.node(file, imported), Overrides.NONE);
    }

    /** Reads text. The tables that it names lie relative to the working directory. */
    public LoadedInstance read(String sourceName, String yamlOrJson, Overrides overrides) {
        return Limits.withinMemory(
                sourceName, () -> bind(sourceName, null, Trees.parse(sourceName, yamlOrJson), overrides));
    }

    private LoadedInstance bind(String source, @Nullable Path file, Node written, Overrides overrides) {
        if (!(written instanceof Node.Mapping fileFields)) {
            throw written.refusal(
                    "", "expected an instance, with fields such as model and goal, but found " + written.shown());
        }
        Node.Mapping root = overridden(fileFields, overrides.fields());
        Header.checkFormat(root);
        Model<?, ?> model = model(root);
        try {
            return bind(source, root, model, new InstanceBinding(file, root, model.instanceType()), overrides);
        } catch (BadInputException e) {
            throw UnknownFields.pointing(e, root, model, installed);
        }
    }

    private LoadedInstance bind(
            String source, Node.Mapping root, Model<?, ?> model, InstanceBinding binding, Overrides overrides) {
        GoalReader goalReader = new GoalReader();
        Goal goal = goalReader.read(root, overrides);
        List<String> metrics = GoalReader.metricNames(root, goal);
        InstanceBinding.Bound bound = binding.bind(metrics, null, warnings);
        LoadedInstance loaded = new LoadedInstance(
                new LoadedInstance.Origin(
                        source,
                        bound.files(),
                        root,
                        bound.places(),
                        goalReader.places(),
                        bound.units(),
                        variation ->
                                binding.bind(metrics, variation, warning -> {}).fields()),
                Header.text(root, "name").orElse(stem(source)),
                Header.text(root, "description"),
                model,
                bound.fields(),
                goal);
        InstanceDoubts.of(bound.fields(), metrics).forEach(doubt -> warnings.accept(loaded.locate(doubt)));
        return loaded.withGoal(goalReader
                .amounts()
                .convert(
                        goal,
                        bound.units(),
                        asked -> loaded.withGoal(asked).open().metrics(),
                        warnings));
    }

    private static Node.Mapping overridden(Node.Mapping file, Map<String, String> changes) {
        Map<String, Node> entries = new LinkedHashMap<>();
        for (int i = 0; i < file.keys().size(); i++) {
            entries.put(file.keys().get(i), file.values().get(i));
        }
        for (Map.Entry<String, String> change : changes.entrySet()) {
            String key = change.getKey();
            Node.Scalar value = new Node.Scalar(Source.option("--set " + key), 0, 0, change.getValue(), true);
            if (change.getValue().isEmpty()) {
                entries.put(key, new Node.Null(value));
            } else {
                entries.put(key, key.equals("goal") ? Trees.parseWithin(value) : value);
            }
        }
        return new Node.Mapping(file, List.copyOf(entries.keySet()), List.copyOf(entries.values()));
    }

    private Model<?, ?> model(Node.Mapping root) {
        String id = Header.text(root, "model")
                .orElseThrow(() -> root.refusal("model", "is missing; name one of those that 'relopt list' shows"));
        try {
            return models.apply(id);
        } catch (BadInputException e) {
            throw Objects.requireNonNull(root.get("model")).refusal("model", Places.message(e));
        }
    }

    private static String stem(String source) {
        String name = source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
