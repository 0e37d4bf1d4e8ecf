package org.relopt.internal.text;

import static org.relopt.internal.text.ResultText.line;

import java.util.List;
import java.util.Locale;
import org.relopt.internal.output.Cells;
import org.relopt.internal.output.Csv;
import org.relopt.internal.output.TextTable;
import org.relopt.internal.results.Wording;
import org.relopt.internal.simulate.Estimate;
import org.relopt.internal.simulate.Simulation;

/** A simulation for the terminal. */
public final class SimulationText {
    private static final List<String> COLUMNS = List.of("metric", "estimate", "low", "high", "exact");

    private SimulationText() {}

    public static String of(Simulation simulation) {
        TextTable estimates = new TextTable(COLUMNS);
        StringBuilder remarks = new StringBuilder();
        for (Estimate estimate : simulation.estimates()) {
            estimates.addRow(row(estimate).stream()
                    .map(cell -> cell instanceof Double value
                            ? simulation.subject().amounts().of(estimate.metric(), value)
                            : cell)
                    .toList());
            if (estimate.events().orElse(-1) == 0) {
                remarks.append(line("", "No sample showed " + estimate.metric() + "; its upper end still holds."));
            }
            simulation
                    .subject()
                    .goal()
                    .limit(estimate.metric())
                    .ifPresent(limit -> remarks.append(line(
                            "Limit: ",
                            limit.metric() + " " + Wording.range(simulation.subject(), limit) + " is "
                                    + estimate.verdict(limit) + " by the samples.")));
        }
        String confidence = Cells.number(100 * simulation.sampling().confidence(), 12);
        return ResultText.title(simulation.subject())
                + line("\n", "Estimates, with " + confidence + "% confidence intervals")
                + estimates + "\n" + remarks + agreement(simulation) + line("Simulation: ", effort(simulation));
    }

    private static List<Object> row(Estimate estimate) {
        return List.of(
                estimate.metric(),
                estimate.mean(),
                estimate.interval().low(),
                estimate.interval().high(),
                estimate.exact().isPresent() ? estimate.exact().getAsDouble() : "");
    }

    private static String agreement(Simulation simulation) {
        List<String> outside = simulation.estimates().stream()
                .filter(Estimate::disagrees)
                .map(Estimate::metric)
                .toList();
        String missing = simulation
                .whyNotExact()
                .map(reason -> line("An exact value is missing: ", reason + "."))
                .orElse("");
        if (outside.isEmpty()) {
            return missing.isEmpty() ? "Every exact value lies in its interval.\n" : missing;
        }
        return missing
                + line("The exact value lies outside the interval for ", String.join(", ", outside) + ".")
                + "Chance does that in up to "
                + Cells.number(100 * (1 - simulation.sampling().confidence()), 3)
                + "% of runs for each metric. If other seeds do it too, the model has a fault.\n";
    }

    private static String effort(Simulation simulation) {
        return String.format(
                Locale.ROOT,
                "%,d sample%s, %.2f s, seed %d%s",
                simulation.samples(),
                simulation.samples() == 1 ? "" : "s",
                simulation.seconds(),
                simulation.sampling().seed(),
                simulation.interrupted() ? ", interrupted" : "");
    }

    public static String csv(Simulation simulation) {
        return Csv.text(
                COLUMNS,
                simulation.estimates().stream().map(SimulationText::row).toList());
    }
}
