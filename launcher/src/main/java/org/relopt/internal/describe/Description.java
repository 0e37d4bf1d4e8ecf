package org.relopt.internal.describe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.relopt.api.Importer;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Optimizer;
import org.relopt.api.runner.Runner;
import org.relopt.internal.output.TextTable;
import org.relopt.internal.plugins.Blame;
import org.relopt.internal.plugins.InstalledPlugin;
import org.relopt.internal.results.Documents;
import org.relopt.internal.solving.Examples;

/** What a plugin takes and gives, as text and as a tree. */
public final class Description {
    private final StringBuilder text = new StringBuilder();
    private final Map<String, Object> tree = new LinkedHashMap<>();

    private Description(InstalledPlugin entry) {
        tree.put("format", Documents.FORMAT);
        tree.put("id", entry.id());
        tree.put("kind", entry.kind().toString());
        tree.put("description", entry.plugin().description());
        tree.put("version", entry.version());
        text.append(FieldList.wrap(
                entry.id() + " (" + entry.kind() + "): " + entry.plugin().description(), "", "  "));
        if (entry.plugin() instanceof Model<?, ?> model) {
            addFields(
                    "fields", "Fields of an instance, beside model, name, description and goal", model.instanceType());
            addFields("design", "Each row of a design", model.rowType());
            addMetrics(Examples.open(model).problem().metrics());
            text.append("\nA list of rows may be the name of a CSV, TSV or xlsx file.\n")
                    .append("`relopt example " + entry.id() + "` prints a file to start from.\n");
        } else if (entry.plugin() instanceof Optimizer<?> optimizer) {
            addFields("parameters", "Parameters, set with --param NAME=VALUE", optimizer.parameterType());
        } else if (entry.plugin() instanceof Importer<?> importer) {
            addFields("parameters", "Parameters, set with `import --param NAME=VALUE`", importer.parameterType());
        } else if (entry.plugin() instanceof Runner<?> runner) {
            addFields("parameters", "Parameters, set with `compare --param NAME=VALUE`", runner.parameterType());
        }
    }

    public static Description of(InstalledPlugin entry) {
        return Blame.guard(entry.plugin(), () -> new Description(entry));
    }

    private void addFields(String key, String heading, Class<? extends Record> type) {
        FieldList fields = new FieldList(type);
        text.append('\n').append(heading).append('\n').append(fields.text());
        tree.put(key, fields.tree());
    }

    private void addMetrics(List<Metric> metrics) {
        TextTable table = new TextTable("metric", "better", "meaning");
        List<Object> entries = new ArrayList<>();
        for (Metric metric : metrics) {
            table.add(metric.name(), metric.higherIsBetter() ? "higher" : "lower", metric.description());
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("name", metric.name());
            entry.put("description", metric.description());
            entry.put("higherIsBetter", metric.higherIsBetter());
            entries.add(entry);
        }
        text.append("\nMetrics of its example; other instances may add their own, such as resources\n")
                .append(table);
        tree.put("metrics", entries);
    }

    public String text() {
        return text.toString();
    }

    public Map<String, Object> tree() {
        return tree;
    }
}
