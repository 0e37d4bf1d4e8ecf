package org.relopt.kit.internal.chain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stages of a chain. Every placement is a path through them, and so is any that uses a kind too often. */
public final class StageGraph {
    private static final int MOST_STAGES = 200_000;

    private final Stock stock;
    private final List<List<Stage>> waves = new ArrayList<>();
    private final List<Stage> stages = new ArrayList<>();

    // By position: the range of the number of items that can still be placed there or later.
    private final long[] fewestLeft;
    private final long[] mostLeft;

    /** By position: whether its limit on items is below the number that may stand there. */
    private final boolean[] crowded;

    private StageGraph(Stock stock) {
        this.stock = stock;
        int positions = stock.positions();
        long[] starting = new long[positions + 1];
        long[] ending = new long[positions + 1];
        for (int kind = 0; kind < stock.kinds(); kind++) {
            starting[stock.firstPosition(kind)] += stock.count(kind);
            ending[stock.lastPosition(kind)] += stock.count(kind);
        }
        fewestLeft = new long[positions + 1];
        mostLeft = new long[positions + 1];
        crowded = new boolean[positions];
        for (int position = positions - 1; position >= 0; position--) {
            fewestLeft[position] = fewestLeft[position + 1] + starting[position];
            mostLeft[position] = mostLeft[position + 1] + ending[position];
            int candidates = 0;
            for (int kind : stock.kindsAt(position)) {
                candidates += stock.count(kind);
            }
            crowded[position] = stock.most(position) < candidates;
        }
    }

    /** Empty if there are too many stages, or no placement. */
    static Optional<StageGraph> of(Stock stock) {
        StageGraph graph = new StageGraph(stock);
        return graph.grow() && graph.dropDeadEnds() ? Optional.of(graph) : Optional.empty();
    }

    private boolean grow() {
        // A stage's wave is its position plus the items placed, which a move raises by 1, or by 2 at a single position.
        for (int wave = 0; wave <= stock.positions() + stock.items(); wave++) {
            waves.add(new ArrayList<>());
        }
        Map<List<Integer>, Stage> known = new HashMap<>();
        stage(known, 0, stock.items(), 0);
        for (List<Stage> wave : waves) {
            for (Stage stage : wave) {
                if (stage.position < stock.positions()) {
                    extend(stage, known);
                }
            }
            if (known.size() > MOST_STAGES) {
                return false;
            }
        }
        return true;
    }

    private void extend(Stage stage, Map<List<Integer>, Stage> known) {
        int position = stage.position;
        int left = stage.itemsLeft;
        boolean single = stock.isSingle(position);
        if (left > fewestLeft[position + 1]
                && stage.filled < stock.most(position)
                && stock.kindsAt(position).length > 0) {
            int filled = crowded[position] ? stage.filled + 1 : Math.min(stage.filled + 1, stock.fewest(position));
            stage.afterPlacing =
                    single ? stage(known, position + 1, left - 1, 0) : stage(known, position, left - 1, filled);
        }
        if (!single && stage.filled >= stock.fewest(position)) {
            stage.afterLeaving = stage(known, position + 1, left, 0);
        }
    }

    private @Nullable Stage stage(Map<List<Integer>, Stage> known, int position, int left, int filled) {
        if (left > mostLeft[position]) {
            return null;
        }
        return known.computeIfAbsent(List.of(position, left, filled), absent -> {
            Stage stage = new Stage(position, left, filled);
            waves.get(position + stock.items() - left).add(stage);
            return stage;
        });
    }

    private boolean dropDeadEnds() {
        Set<Stage> alive = new HashSet<>(waves.get(waves.size() - 1));
        for (int wave = waves.size() - 2; wave >= 0; wave--) {
            for (Stage stage : waves.get(wave)) {
                stage.afterPlacing = alive.contains(stage.afterPlacing) ? stage.afterPlacing : null;
                stage.afterLeaving = alive.contains(stage.afterLeaving) ? stage.afterLeaving : null;
            }
            waves.get(wave).removeIf(stage -> stage.afterPlacing == null && stage.afterLeaving == null);
            alive.addAll(waves.get(wave));
        }
        waves.removeIf(List::isEmpty);
        waves.forEach(stages::addAll);
        for (int index = 0; index < stages.size(); index++) {
            stages.get(index).connect(index, stock);
        }
        return !stages.isEmpty();
    }

    public Stock stock() {
        return stock;
    }

    /** All stages, each before those that it leads to. */
    public List<Stage> stages() {
        return stages;
    }

    /** The same in groups. No stage leads to another of its group. */
    List<List<Stage>> waves() {
        return waves;
    }

    public Stage root() {
        return stages.get(0);
    }

    /** The stage past the last position. */
    public Stage end() {
        return stages.get(stages.size() - 1);
    }
}
