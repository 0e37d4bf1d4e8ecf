package org.relopt.optimizer.chainexact.internal.bound;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.ObjDoubleConsumer;
import org.relopt.api.Team;
import org.relopt.kit.internal.chain.Criterion;
import org.relopt.kit.internal.chain.Stage;

/**
 * Good prefixes and suffixes of the relaxed problem at each stage. Each side is renewed by a sweep that keeps what suits
 * the other, as in point-based value iteration (Pineau, Gordon and Thrun 2003). This is a heuristic: no bound rests on it.
 */
final class Samples {
    private final List<Stage> stages;
    private final SplittableRandom random = new SplittableRandom(1);

    // By stage, end to end. A suffix ends in a 1, so that its value with a prefix is their scalar product.
    private double[][] prefixes;
    private double[][] suffixes;

    /** By stage and prefix: how often it uses each move. */
    private final int[][][] uses;

    Samples(Criterion criterion) {
        stages = criterion.graph().stages();
        prefixes = new double[stages.size()][0];
        suffixes = new double[stages.size()][0];
        uses = new int[stages.size()][][];
        prefixes[0] = criterion.start();
        uses[0] = new int[][] {new int[criterion.graph().stock().kinds() + 1]};
        double[] finish = Arrays.copyOf(criterion.finish(), criterion.finish().length + 1);
        finish[finish.length - 1] = 1;
        suffixes[stages.size() - 1] = finish;
    }

    /** The multiplications of one {@link #renew}. */
    static double work(Criterion criterion, int size) {
        return criterion.graph().stages().stream()
                .mapToDouble(stage -> 2.0
                        * size
                        * (4 * criterion.work(stage)
                                + stage.moves().length * size * (criterion.states(stage) + 4.0) / 2))
                .sum();
    }

    /** Keeps so many on each side. Those that are not the best for any of the other side are drawn at a temperature. */
    void renew(Criterion priced, int size, double temperature, Team team) {
        double[][] oldPrefixes = prefixes;
        double[][] oldSuffixes = suffixes;
        prefixes = oldPrefixes.clone();
        suffixes = oldSuffixes.clone();
        Selection forwards = new Selection(size, temperature, random.split());
        Selection backwards = new Selection(size, temperature, random.split());
        team.share(2, side -> {
            if (side == 0) {
                sweepForwards(priced, stage -> oldSuffixes[stage], forwards, team);
            } else {
                sweepBackwards(priced, oldPrefixes, backwards, team);
            }
        });
    }

    /** Renews the prefixes alone, as those that suit some other suffixes by stage, each ending in a 1. */
    void aimAt(Criterion priced, IntFunction<double[]> others, int size, double temperature, Team team) {
        sweepForwards(priced, others, new Selection(size, temperature, random.split()), team);
    }

    private void sweepForwards(Criterion priced, IntFunction<double[]> guides, Selection selection, Team team) {
        double[] extended = new double[priced.mostStates() + 1];
        for (Stage stage : stages.subList(1, stages.size())) {
            team.checkpoint();
            int most = stage.previous().stream()
                    .mapToInt(before -> before.moves().length * uses[before.index()].length)
                    .sum();
            selection.clear(most, priced.states(stage) + 1);
            int[][] parents = new int[most][];
            int[] moves = new int[most];
            for (Stage before : stage.previous()) {
                int[][] known = uses[before.index()];
                int length = priced.states(before) + 1;
                for (int move : before.moves()) {
                    for (int prefix = 0; before.after(move) == stage && prefix < known.length; prefix++) {
                        priced.advance(before, move, prefixes[before.index()], prefix * length, extended, 0);
                        int candidate = selection.add(extended);
                        parents[candidate] = known[prefix];
                        moves[candidate] = move;
                    }
                }
            }
            int[] chosen = selection.choose(guides.apply(stage.index()));
            prefixes[stage.index()] = selection.vectors(chosen);
            uses[stage.index()] = new int[chosen.length][];
            for (int prefix = 0; prefix < chosen.length; prefix++) {
                int[] used = parents[chosen[prefix]].clone();
                used[moves[chosen[prefix]]]++;
                uses[stage.index()][prefix] = used;
            }
        }
    }

    private void sweepBackwards(Criterion priced, double[][] guides, Selection selection, Team team) {
        double[] extended = new double[priced.mostStates() + 1];
        for (int index = stages.size() - 2; index >= 0; index--) {
            team.checkpoint();
            Stage stage = stages.get(index);
            int most = Arrays.stream(stage.moves())
                    .map(move -> suffixes[stage.after(move).index()].length / (priced.states(stage.after(move)) + 1))
                    .sum();
            selection.clear(most, priced.states(stage) + 1);
            extended[priced.states(stage)] = 1;
            for (int move : stage.moves()) {
                double[] later = suffixes[stage.after(move).index()];
                for (int at = 0; at < later.length; at += priced.states(stage.after(move)) + 1) {
                    priced.retreat(stage, move, later, at, extended, 0);
                    selection.add(extended);
                }
            }
            suffixes[index] = selection.vectors(selection.choose(guides[index]));
        }
    }

    /** Passes on each whole path of the last sweep: how often it uses each move, and its priced value. */
    void forEachPath(Criterion priced, ObjDoubleConsumer<int[]> action) {
        int end = stages.size() - 1;
        int states = priced.states(stages.get(end));
        for (int path = 0; path < uses[end].length; path++) {
            action.accept(
                    uses[end][path], Criterion.value(states, prefixes[end], path * (states + 1), suffixes[end], 0));
        }
    }

    /** End to end. */
    double[] prefixes(Stage stage) {
        return prefixes[stage.index()];
    }

    /** End to end, each followed by a 1. */
    double[] suffixes(Stage stage) {
        return suffixes[stage.index()];
    }
}
