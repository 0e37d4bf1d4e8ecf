package org.relopt.internal.study.summary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.relopt.internal.study.statistics.RankTests;

/** Friedman's ranks of the optimizers on some instances, and the tests of their pairs. */
record Rankings(Map<String, Double> meanRanks, Optional<Summary.Friedman> friedman) {
    /** Only the instances that all the optimizers ran on count. If that is a single one, its seeds are the blocks. */
    static Rankings of(List<Contest> contests, List<String> optimizers) {
        List<String> labels = optimizers.stream()
                .filter(label ->
                        contests.stream().anyMatch(contest -> contest.runs().containsKey(label)))
                .toList();
        List<Contest> complete = contests.stream()
                .filter(contest -> contest.runs().size() == labels.size())
                .toList();
        if (labels.size() < 2 || complete.isEmpty()) {
            return new Rankings(Map.of(), Optional.empty());
        }
        boolean bySeed = complete.size() == 1;
        List<double[]> blocks = bySeed
                ? seedBlocks(complete.get(0), labels)
                : complete.stream().map(contest -> contest.order(labels)).toList();
        if (blocks.isEmpty()) {
            return new Rankings(Map.of(), Optional.empty());
        }
        RankTests.Ranked ranked = RankTests.friedman(blocks);
        Map<String, Double> ranks = new HashMap<>();
        IntStream.range(0, labels.size()).forEach(at -> ranks.put(labels.get(at), ranked.meanRanks()[at]));
        Summary.Friedman test = new Summary.Friedman(
                bySeed ? "seeds" : "instances", blocks.size(), ranked.chiSquare(), labels.size() - 1, ranked.p());
        return new Rankings(ranks, Optional.of(test));
    }

    private static List<double[]> seedBlocks(Contest contest, List<String> labels) {
        Map<Long, List<RunFigures>> bySeed = new TreeMap<>();
        labels.forEach(label -> contest.runsOf(label)
                .forEach(run -> bySeed.computeIfAbsent(run.seed(), seed -> new ArrayList<>())
                        .add(run)));
        return bySeed.values().stream()
                .filter(runs -> runs.size() == labels.size())
                .map(runs -> runs.stream().mapToDouble(RunFigures::score).toArray())
                .toList();
    }

    /** Mann-Whitney tests of the runs on one instance. */
    static List<Summary.PairTest> within(Contest contest) {
        List<String> labels = contest.runs().keySet().stream()
                .filter(label -> contest.runsOf(label).size() > 1)
                .toList();
        return pairs(
                labels,
                (first, second) -> Optional.of(RankTests.mannWhitney(contest.scores(first), contest.scores(second))));
    }

    /** Signed-rank tests, each over the instances that both ran on. */
    static List<Summary.PairTest> across(List<Contest> contests, List<String> labels) {
        return pairs(labels, (first, second) -> {
            double[] leads = contests.stream()
                    .filter(contest ->
                            contest.runs().containsKey(first) && contest.runs().containsKey(second))
                    .mapToDouble(contest -> contest.lead(first, second))
                    .toArray();
            return leads.length < 2 ? Optional.empty() : Optional.of(RankTests.signedRank(leads));
        });
    }

    private static List<Summary.PairTest> pairs(
            List<String> labels, BiFunction<String, String, Optional<RankTests.Finding>> test) {
        record Tested(String first, String second, RankTests.Finding finding) {}
        List<Tested> tested = new ArrayList<>();
        for (int index = 0; index < labels.size(); index++) {
            String first = labels.get(index);
            for (String second : labels.subList(index + 1, labels.size())) {
                test.apply(first, second).ifPresent(finding -> tested.add(new Tested(first, second, finding)));
            }
        }
        double[] holm = RankTests.holm(
                tested.stream().mapToDouble(pair -> pair.finding().p()).toArray());
        List<Summary.PairTest> pairs = new ArrayList<>();
        for (Tested pair : tested) {
            RankTests.Finding found = pair.finding();
            pairs.add(new Summary.PairTest(
                    pair.first(), pair.second(), found.size(), found.p(), holm[pairs.size()], found.effect()));
        }
        return pairs;
    }
}
