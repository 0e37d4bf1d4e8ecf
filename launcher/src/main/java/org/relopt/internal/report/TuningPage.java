package org.relopt.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.relopt.internal.explain.Tables;
import org.relopt.internal.output.Cells;
import org.relopt.internal.report.Page.Answer;
import org.relopt.internal.report.Page.Figure;
import org.relopt.internal.report.Page.Section;
import org.relopt.internal.report.Page.Tone;
import org.relopt.internal.study.summary.Summary;
import org.relopt.internal.study.tuning.Factor;
import org.relopt.internal.study.tuning.TunedOptimizer;
import org.relopt.internal.study.tuning.Tuning;
import org.relopt.internal.study.tuning.TuningTables;

/** The report of {@code tune}. */
public final class TuningPage {
    private static final int STEPS = 40;
    private static final int MOST_OPEN_SURFACES = 3;
    private static final TableBlocks TABLES = new TableBlocks(40, "relopt tune --json has all");

    private final Tuning tuning;
    private final List<Factor> factors;
    private final String response;

    private TuningPage(Tuning tuning) {
        this.tuning = tuning;
        this.factors = tuning.surface().factors();
        this.response = Tables.words(tuning.response());
    }

    public static Page of(TunedOptimizer tuned) {
        Tuning tuning = tuned.tuning();
        TuningPage page = new TuningPage(tuning);
        TuningTables tables = new TuningTables(tuning);
        List<Block> details = new ArrayList<>();
        tables.tables().forEach(table -> details.addAll(TABLES.titled(table, Optional.empty())));
        return new Page(
                "Tuning report · " + tuning.model(),
                tables.heading().get(0),
                "",
                tables.heading().get(1).replace(tuning.response(), page.response),
                tuned.warnings(),
                page.answer(tables.options()),
                List.of(
                        new Section("The response surface", page.surfaces()),
                        new Section("Against the defaults", page.confirmation()),
                        new Section("In detail", details)));
    }

    private Answer answer(String options) {
        Tuning.Confirmation confirmation = tuning.confirmation();
        List<String> sentences = new ArrayList<>(tuning.verdict());
        sentences.add("To use them: " + options);
        List<Figure> figures = IntStream.range(0, factors.size())
                .mapToObj(index -> new Figure(
                        factors.get(index).name(),
                        Cells.number(tuning.optimum().get(index)),
                        "tried from " + Cells.number(factors.get(index).low()) + " to "
                                + Cells.number(factors.get(index).high())))
                .toList();
        if (confirmation.p() >= Summary.SIGNIFICANCE) {
            String headline = "The recommended values are not shown to beat the defaults.";
            return new Answer(Tone.OPEN, "Not confirmed", headline, sentences, figures);
        }
        return confirmation.effect() > 0
                ? new Answer(Tone.GOOD, "Confirmed", "The recommended values beat the defaults.", sentences, figures)
                : new Answer(Tone.BAD, "Refuted", "The defaults beat the recommended values.", sentences, figures);
    }

    private List<Block> surfaces() {
        if (factors.size() == 1) {
            List<List<Double>> points = levels(0).stream()
                    .map(level -> List.of(level, predict(0, level, 0, level)))
                    .toList();
            return List.of(new Plot("line", factors.get(0).name(), "fitted " + response).series("fit", points));
        }
        List<Block> blocks = new ArrayList<>(List.of(new Block.Text("The fitted " + response
                + "; darker is better, and the dot marks the recommended values."
                + (factors.size() > 2 ? " The other parameters are held at theirs." : ""))));
        for (int down = 1; down < factors.size(); down++) {
            for (int across = 0; across < down; across++) {
                Plot plot = surface(across, down);
                String title =
                        factors.get(across).name() + " and " + factors.get(down).name();
                blocks.add(blocks.size() <= MOST_OPEN_SURFACES ? plot : new Block.Fold(title, List.of(plot)));
            }
        }
        return blocks;
    }

    private Plot surface(int across, int down) {
        List<Double> xs = levels(across);
        List<Double> ys = levels(down);
        List<List<Double>> rows = ys.stream()
                .map(y -> xs.stream().map(x -> predict(across, x, down, y)).toList())
                .toList();
        return new Plot("surface", factors.get(across).name(), factors.get(down).name())
                .with("xs", xs)
                .with("ys", ys)
                .with(
                        "best",
                        List.of(tuning.optimum().get(across), tuning.optimum().get(down)))
                .with("higherIsBetter", tuning.maximizes())
                .series("fitted " + response, rows);
    }

    private List<Double> levels(int index) {
        Factor factor = factors.get(index);
        double range = factor.high() - factor.low();
        int steps = factor.whole() ? (int) Math.max(1, Math.min(STEPS, range)) : STEPS;
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> factor.low() + range * step / steps)
                .toList();
    }

    private double predict(int first, double firstValue, int second, double secondValue) {
        double[] values =
                tuning.optimum().stream().mapToDouble(Double::doubleValue).toArray();
        values[first] = firstValue;
        values[second] = secondValue;
        return tuning.surface().predict(values);
    }

    private List<Block> confirmation() {
        List<String> labels = new ArrayList<>();
        List<List<Double>> boxes = new ArrayList<>();
        BiConsumer<String, Tuning.Sample> add =
                (label, sample) -> sample.response().ifPresent(spread -> {
                    labels.add(label);
                    boxes.add(ComparisonPage.box(spread));
                });
        add.accept("recommended", tuning.confirmation().recommended());
        add.accept("defaults", tuning.confirmation().defaults());
        return boxes.isEmpty()
                ? List.of()
                : List.of(
                        new Block.Text("Runs on seeds that the fit has not seen."),
                        new Plot("boxes", "values", response).rows(labels, 32).series(response, boxes));
    }
}
