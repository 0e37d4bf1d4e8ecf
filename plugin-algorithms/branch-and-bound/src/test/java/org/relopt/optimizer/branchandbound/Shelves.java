package org.relopt.optimizer.branchandbound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.relopt.api.Branching;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.api.Team;
import org.relopt.api.encoding.IntegerVector;

/** A model for tests: take one part from each shelf. Costs add up, and the system fails if all parts do. */
public final class Shelves implements Model<Shelves.Store, Shelves.Pick> {
    /** How many bounds its cursors have computed. */
    final AtomicLong bounds = new AtomicLong();

    Consumer<Team> preparation = team -> {};

    public record Part(double cost, double failure) {}

    public record Shelf(List<Part> parts) {}

    public record Store(List<Shelf> shelves) {}

    public record Pick(int part) {}

    @Override
    public String id() {
        return "shelves";
    }

    @Override
    public String description() {
        return "One part from each shelf.";
    }

    @Override
    public Class<Store> instanceType() {
        return Store.class;
    }

    @Override
    public Class<Pick> rowType() {
        return Pick.class;
    }

    @Override
    public String example() {
        return "{model: shelves, shelves: [{parts: [{cost: 1, failure: 0.1}]}], goal: {minimize: cost}}";
    }

    @Override
    public Problem<int[], Pick> open(Store store, Goal goal) {
        return new Picking(store.shelves().stream().map(Shelf::parts).toList());
    }

    private final class Picking implements Problem<int[], Pick> {
        private final List<List<Part>> shelves;

        Picking(List<List<Part>> shelves) {
            this.shelves = shelves;
        }

        @Override
        public List<Metric> metrics() {
            List<Metric> metrics = new ArrayList<>(Metric.probabilities("reliability", "unreliability", "one works"));
            metrics.add(Metric.resource("cost"));
            return metrics;
        }

        @Override
        public Encoding<int[]> encoding() {
            IntegerVector.Builder builder = IntegerVector.builder();
            shelves.forEach(parts -> builder.count(0, parts.size() - 1));
            return builder.build();
        }

        @Override
        public Evaluator<int[]> evaluator(Set<Metric> wanted) {
            return (genome, values) -> {
                values[1] = 1;
                values[2] = 0;
                for (int shelf = 0; shelf < genome.length; shelf++) {
                    values[1] *= shelves.get(shelf).get(genome[shelf]).failure();
                    values[2] += shelves.get(shelf).get(genome[shelf]).cost();
                }
                values[0] = 1 - values[1];
            };
        }

        @Override
        public List<Pick> rows(int[] genome) {
            return Arrays.stream(genome).mapToObj(Pick::new).toList();
        }

        @Override
        public int[] genome(List<Pick> rows) {
            return rows.stream().mapToInt(Pick::part).toArray();
        }

        @Override
        public Optional<Branching<int[]>> branching() {
            return Optional.of(new Branching<>() {
                @Override
                public void prepare(Team team) {
                    preparation.accept(team);
                }

                @Override
                public Cursor<int[]> newCursor() {
                    return new Trolley(shelves);
                }
            });
        }
    }

    /** It sums in the other order than the evaluator, and numbers its children by the range that it was last given. */
    private final class Trolley implements Branching.Cursor<int[]> {
        private final List<List<Part>> shelves;
        private final int[] picks;
        private final int[][] offered;
        private final double[] mostCost;
        private int depth;

        Trolley(List<List<Part>> shelves) {
            this.shelves = shelves;
            this.picks = new int[shelves.size()];
            this.offered = new int[shelves.size()][];
            this.mostCost = new double[shelves.size() + 1];
        }

        @Override
        public boolean isComplete() {
            return depth == picks.length;
        }

        @Override
        public void write(int[] genome) {
            System.arraycopy(picks, 0, genome, 0, picks.length);
        }

        @Override
        public int children() {
            List<Part> parts = shelves.get(depth);
            offered[depth] = IntStream.range(0, parts.size())
                    .filter(part -> parts.get(part).cost() <= mostCost[depth])
                    .toArray();
            return offered[depth].length;
        }

        @Override
        public void enter(int child) {
            picks[depth] = offered[depth][child];
            depth++;
        }

        @Override
        public void leave() {
            depth--;
        }

        @Override
        public boolean narrow(double[] low, double[] high) {
            bounds.incrementAndGet();
            double cost = 0;
            double failure = 1;
            double spent = 0;
            for (int shelf = picks.length - 1; shelf >= 0; shelf--) {
                double cheapest = Double.POSITIVE_INFINITY;
                double safest = 1;
                List<Part> parts = shelves.get(shelf);
                for (Part part : shelf < depth ? List.of(parts.get(picks[shelf])) : parts) {
                    cheapest = Math.min(cheapest, part.cost());
                    safest = Math.min(safest, part.failure());
                }
                cost += cheapest;
                spent += shelf < depth ? cheapest : 0;
                failure *= safest;
            }
            mostCost[depth] = high[2] - spent;
            high[0] = Math.min(high[0], 1 - failure);
            low[1] = Math.max(low[1], failure);
            low[2] = Math.max(low[2], cost);
            return true;
        }
    }
}
