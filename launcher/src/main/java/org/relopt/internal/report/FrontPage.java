package org.relopt.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.relopt.internal.explain.FrontReport;
import org.relopt.internal.explain.Illustration;
import org.relopt.internal.explain.Tables;
import org.relopt.internal.output.Worded;
import org.relopt.internal.output.Words;
import org.relopt.internal.report.Grid.Cell;
import org.relopt.internal.report.Page.Answer;
import org.relopt.internal.report.Page.Figure;
import org.relopt.internal.report.Page.Section;
import org.relopt.internal.report.Page.Tone;
import org.relopt.internal.results.FrontTable;
import org.relopt.internal.results.Subject;
import org.relopt.internal.results.TradeOff;
import org.relopt.internal.results.Wording;
import org.relopt.solve.Design;

/** The report of {@code front}: the curve, and the design at each of its points. */
public final class FrontPage {
    private static final int MOST_OPEN_ROWS = 20;

    private final Subject subject;
    private final TradeOff front;
    private final Map<Integer, Illustration> designs;
    private final List<String> names;
    private final List<List<String>> values;
    private final List<Integer> shown;

    private FrontPage(FrontReport report) {
        front = report.front();
        subject = front.subject();
        designs = report.shown();
        names = front.trade().stream().map(Tables::words).toList();
        values = front.trade().stream().map(this::texts).toList();
        shown = List.copyOf(designs.keySet());
    }

    public static Page of(FrontReport report) {
        return new FrontPage(report).page();
    }

    private List<String> texts(String metric) {
        return FrontTable.column(front, metric).stream().map(Worded::text).toList();
    }

    private Optional<String> complement(String metric) {
        return subject.metric(metric)
                .complement()
                .filter(name -> front.points().stream()
                        .allMatch(point -> point.metrics().containsKey(name)));
    }

    private Page page() {
        List<Section> sections = new ArrayList<>();
        if (!shown.isEmpty()) {
            sections.add(new Section("The trade-off curve", curve()));
            sections.add(new Section("The points", table()));
        }
        sections.add(new Section("The search", DesignPage.effort(String.join(" and ", front.methods()), front)));
        return new Page(
                "Trade-off report · " + subject.model(),
                subject.instance().name(),
                subject.instance().description().orElse(""),
                "Trade-off: " + String.join(" against ", names)
                        + Prose.of(subject, Wording.limits(subject, front.goal())),
                front.warnings(),
                answer(),
                new BasisSections(subject).after(sections));
    }

    private Answer answer() {
        List<String> sentences = new ArrayList<>(List.of(Wording.verdict(front)));
        sentences.addAll(DesignPage.mishaps(front));
        int last = front.points().size() - 1;
        List<Figure> figures = last < 0 ? List.of() : List.of(end(0, 0), end(1, last));
        String headline = Words.count(last + 1, "design") + " on the curve of " + String.join(" against ", names) + ".";
        return switch (front.status()) {
            case OPTIMAL -> new Answer(Tone.GOOD, "Proved exact", headline, sentences, figures);
            case FEASIBLE ->
                new Answer(
                        Tone.OPEN,
                        front.provedPoints() == 0 ? "Not proved" : "Proved in part",
                        headline,
                        sentences,
                        figures);
            case INFEASIBLE, UNKNOWN -> DesignPage.noDesign(front, sentences, figures);
        };
    }

    private Figure end(int metric, int point) {
        return new Figure(
                "best " + names.get(metric),
                values.get(metric).get(point),
                "at " + names.get(1 - metric) + " " + values.get(1 - metric).get(point));
    }

    private List<Block> curve() {
        List<Block.Panel> panels = shown.stream().map(this::panel).toList();
        Plot plot = new Plot(
                        "front",
                        names.get(0),
                        subject.amounts().measure(front.trade().get(0)),
                        names.get(1),
                        subject.amounts().measure(front.trade().get(1)))
                .tall();
        List<Double> xs = coordinates(front.trade().get(0), plot, "xScale");
        List<Double> ys = coordinates(front.trade().get(1), plot, "yScale");
        List<List<Object>> proved = new ArrayList<>();
        List<List<Object>> unproved = new ArrayList<>();
        for (int panel = 0; panel < shown.size(); panel++) {
            (shown.get(panel) < front.provedPoints() ? proved : unproved)
                    .add(List.of(xs.get(panel), ys.get(panel), panel));
        }
        String thinned = shown.size() == front.points().size()
                ? ""
                : " " + Words.count(shown.size(), "point") + " are shown, evenly spread; --output FILE.csv has all.";
        return List.of(
                new Block.Text("Pick a point to see its design." + thinned),
                new Block.Picker(plot.series("proved", proved).series("not proved", unproved), panels));
    }

    /** A probability that runs through several nines is drawn by its complement, on a scale that spreads them. */
    private List<Double> coordinates(String metric, Plot plot, String scale) {
        Optional<String> complement = complement(metric);
        if (complement.isPresent() && spansDecades(complement.get())) {
            plot.with(scale, "nines");
            return column(complement.get());
        }
        if (complement.isPresent() && spansDecades(metric)) {
            plot.with(scale, "log");
        }
        return column(metric);
    }

    private List<Double> column(String metric) {
        return shown.stream()
                .map(point -> front.points().get(point).metric(metric))
                .toList();
    }

    private boolean spansDecades(String metric) {
        List<Double> sorted =
                column(metric).stream().filter(value -> value > 0).sorted().toList();
        return !sorted.isEmpty()
                && sorted.get(sorted.size() / 2) < 0.1
                && sorted.get(0) * 100 < sorted.get(sorted.size() - 1);
    }

    private Block.Panel panel(int point) {
        Design design = front.points().get(point);
        DesignBlocks parts = new DesignBlocks(subject, Objects.requireNonNull(designs.get(point)));
        List<Block> blocks = new ArrayList<>(Pictures.of(parts.shown(), 1));
        blocks.add(parts.bill());
        List<String> metrics = List.copyOf(design.metrics().keySet());
        blocks.add(Grid.of(
                metrics.stream().map(Tables::words).toList(),
                List.of(metrics.stream()
                        .map(metric -> subject.amounts().of(metric, design))
                        .toList()),
                ""));
        return new Block.Panel(
                "Point " + (point + 1) + ": " + names.get(0) + " "
                        + values.get(0).get(point) + ", " + names.get(1) + " "
                        + values.get(1).get(point),
                blocks);
    }

    private List<Block> table() {
        Grid opened = table(Tables.spread(shown, MOST_OPEN_ROWS));
        return shown.size() <= MOST_OPEN_ROWS
                ? List.of(opened)
                : List.of(
                        opened,
                        new Block.Fold("The table, " + Words.count(shown.size(), "row"), List.of(table(shown))));
    }

    private Grid table(List<Integer> points) {
        List<List<Object>> rows = points.stream()
                .map(point -> List.<Object>of(
                        point + 1,
                        new Cell(values.get(0).get(point), "", true, Tone.PLAIN),
                        new Cell(values.get(1).get(point), "", true, Tone.PLAIN),
                        point < front.provedPoints()))
                .toList();
        int all = front.points().size();
        String note =
                points.size() < all ? points.size() + " of " + Words.count(all, "point") + ", evenly spread." : "";
        return Grid.of(List.of("point", names.get(0), names.get(1), "proved"), rows, note);
    }
}
