package org.relopt.internal.cli;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.Fit;
import org.relopt.api.Model;
import org.relopt.api.Optimizer;
import org.relopt.error.PluginException;
import org.relopt.internal.input.Records;
import org.relopt.internal.output.TextTable;
import org.relopt.internal.plugins.InstalledPlugin;
import org.relopt.internal.plugins.LoadFailure;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.internal.plugins.PluginKind;
import org.relopt.internal.results.Documents;
import org.relopt.internal.solving.Examples;
import org.relopt.internal.solving.Matchmaker;
import org.relopt.internal.solving.OpenInstance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Show what is installed, and which optimizer fits which model.")
final class ListCommand extends HostCommand {
    @Mixin
    private OutputOptions output;

    @Inject
    PluginCatalog catalog;

    @Override
    int run(Session session) {
        output.check(List.of());
        List<LoadFailure> problems = new ArrayList<>(catalog.failures());
        for (InstalledPlugin entry : catalog.installed()) {
            if (!catalog.usable(entry.kind()).contains(entry)) {
                problems.add(new LoadFailure(entry.origin(), "another " + entry.kind() + " has its id, " + entry.id()));
            }
        }
        List<OpenInstance<?>> examples = new ArrayList<>();
        for (InstalledPlugin entry : catalog.usable(PluginKind.MODEL)) {
            try {
                examples.add(Examples.open((Model<?, ?>) entry.plugin()));
            } catch (PluginException fault) {
                problems.add(new LoadFailure(entry.origin(), String.valueOf(fault.getMessage())));
            }
        }
        output.deliver(session.terminal(), () -> text(examples, problems), tree(examples, problems), Optional::empty);
        return ExitCode.RESULT;
    }

    /** For each model that the optimizer fits, "exact" or "heuristic". */
    private static Map<String, String> fits(Optimizer<?> optimizer, List<OpenInstance<?>> examples) {
        Map<String, String> fits = new LinkedHashMap<>();
        for (OpenInstance<?> example : examples) {
            Fit fit = Matchmaker.fit(optimizer, example);
            if (fit.fits()) {
                fits.put(example.model().id(), fit.isExact() ? "exact" : "heuristic");
            }
        }
        return fits;
    }

    private String text(List<OpenInstance<?>> examples, List<LoadFailure> problems) {
        StringBuilder text = new StringBuilder();
        for (PluginKind kind : PluginKind.values()) {
            TextTable table = new TextTable(kind.toString(), "what it is");
            catalog.usable(kind)
                    .forEach(entry -> table.add(entry.id(), entry.plugin().description()));
            text.append(catalog.usable(kind).isEmpty() ? "" : table + "\n");
        }
        List<String> columns = new ArrayList<>(List.of("what fits"));
        examples.forEach(example -> columns.add(example.model().id()));
        TextTable matrix = new TextTable(columns);
        for (Optimizer<?> optimizer : catalog.optimizers()) {
            Map<String, String> fits = fits(optimizer, examples);
            List<String> row = new ArrayList<>(List.of(optimizer.id()));
            columns.stream().skip(1).forEach(model -> row.add(fits.getOrDefault(model, "-")));
            matrix.addRow(row);
        }
        text.append(matrix).append("\n  This is for each model's example; another goal or size may fit differently.\n");
        TextTable unusable = new TextTable("not usable", "why");
        problems.forEach(problem -> unusable.add(problem.origin(), problem.cause()));
        return text + (problems.isEmpty() ? "" : "\n" + unusable);
    }

    private Map<String, Object> tree(List<OpenInstance<?>> examples, List<LoadFailure> problems) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("format", Documents.FORMAT);
        for (PluginKind kind : PluginKind.values()) {
            tree.put(
                    kind + "s",
                    catalog.usable(kind).stream()
                            .map(entry -> tree(entry, examples))
                            .toList());
        }
        tree.put("problems", problems.stream().map(Records::toTree).toList());
        return tree;
    }

    private static Map<String, Object> tree(InstalledPlugin entry, List<OpenInstance<?>> examples) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("id", entry.id());
        tree.put("description", entry.plugin().description());
        tree.put("version", entry.version());
        tree.put("origin", entry.origin());
        if (entry.plugin() instanceof Optimizer<?> optimizer) {
            tree.put("fits", fits(optimizer, examples));
        }
        return tree;
    }
}
