package org.relopt.benchmarks;

/** What a search costs for each evaluation. */
final class SearchLoops {
    private SearchLoops() {}

    static void measure(Bench bench) {
        Table table = new Table(
                "Search loops", "Measure", "Each evaluation", "Against", "Each evaluation", "Ratio", "Target");
        double annealing = Timing.jmh(SearchBenchmark.class, "annealing", Cases.PIPELINE);
        double bare = Timing.jmh(EvaluatorBenchmark.class, "move", Cases.PIPELINE);
        table.row(
                "annealing on lccs/pipeline",
                Table.time(annealing),
                "A bare loop",
                Table.time(bare),
                Table.percent(bare / annealing) + " of its speed",
                Table.verdict("50%", bare / annealing >= 0.5));
        double genitor = Timing.jmh(SearchBenchmark.class, "genitor", Cases.PIPELINE);
        double jenetics = Timing.jmh(SearchBenchmark.class, "jenetics", Cases.PIPELINE);
        table.row(
                "genitor on lccs/pipeline",
                Table.time(genitor),
                "Jenetics",
                Table.time(jenetics),
                Table.ratio(jenetics / genitor) + " its speed",
                Table.atLeast(5, jenetics / genitor));
        double large = Timing.jmh(EvaluatorBenchmark.class, "move", Cases.LCCS_500);
        double small = Timing.jmh(EvaluatorBenchmark.class, "move", Cases.LCCS_50);
        table.row(
                "A move on " + Cases.LCCS_500.name(),
                Table.time(large),
                Cases.LCCS_50.name(),
                Table.time(small),
                Table.ratio(large / small) + " its time",
                Table.atMost(1.5, large / small));
    }
}
