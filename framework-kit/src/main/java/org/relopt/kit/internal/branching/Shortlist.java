package org.relopt.kit.internal.branching;

import java.util.Arrays;
import java.util.List;
import org.relopt.api.Series;
import org.relopt.api.TooLargeException;
import org.relopt.kit.internal.proof.Hazards;
import org.relopt.kit.internal.proof.ParetoSet;

/** The cheaper options of one stage that no other dominates, as many as a fixed amount of work can list. */
final class Shortlist {
    private static final int MOST_PROBABILITIES_IN_ALL = 6_000_000;
    private static final double CEILING_GROWTH = 1.2;

    record Option(int[] choice, Partial values) {}

    final int stage;
    final List<Option> options;

    /** Whether there are options besides the listed ones and those that they dominate. */
    final boolean isPartial;

    /** By metric, the least that such an option uses. */
    final double[] leastUnlisted;

    private final SeriesTree.Terms terms;
    private final double[] prices;

    /**
     * Lists a stage under a rising ceiling on the priced uses, until the list is whole or too long.
     *
     * @param most by metric, the most that the stage can use; it sets the prices
     */
    Shortlist(SeriesTree.Terms terms, int stage, double[] most, int mostCalls, Runnable checkpoint) {
        this.terms = terms;
        this.stage = stage;
        prices = new double[most.length];
        for (int resource : terms.resources()) {
            prices[resource] = most[resource] > Double.MIN_NORMAL ? 1 / most[resource] : 0;
        }
        Pass last = null;
        for (double ceiling = 0; ceiling < Double.POSITIVE_INFINITY; ) {
            Pass pass = new Pass(ceiling, mostCalls, checkpoint);
            if (!pass.run()) {
                break;
            }
            last = pass;
            ceiling = CEILING_GROWTH * pass.nextPrice;
        }
        options = last == null ? List.of() : last.found.items();
        isPartial = last == null || last.nextPrice < Double.POSITIVE_INFINITY;
        leastUnlisted = last == null ? new double[most.length] : last.leastTurnedAway;
    }

    private final class Pass implements Series.Menu {
        final ParetoSet<Option> found = new ParetoSet<>();
        final double[] leastTurnedAway = new double[prices.length];
        double nextPrice = Double.POSITIVE_INFINITY;

        private final int[] resources = terms.resources();
        private final double[] keys = new double[resources.length + terms.levels()];
        private final double ceiling;
        private final Runnable checkpoint;
        private long callsLeft;

        Pass(double ceiling, int mostCalls, Runnable checkpoint) {
            this.ceiling = ceiling;
            this.checkpoint = checkpoint;
            callsLeft = Math.min(
                    mostCalls, MOST_PROBABILITIES_IN_ALL / terms.series().stages() / (1 + terms.levels()));
            Arrays.fill(leastTurnedAway, Double.POSITIVE_INFINITY);
        }

        /** Returns false if there was too much to list. */
        boolean run() {
            try {
                terms.series().list(stage, this);
            } catch (TooLargeException tooLarge) {
                return false;
            }
            return callsLeft >= 0;
        }

        @Override
        public boolean counts(int metric) {
            return Arrays.stream(resources).anyMatch(resource -> resource == metric);
        }

        @Override
        public boolean wants(double[] uses) {
            checkpoint.run();
            double price = 0;
            for (int resource : resources) {
                if (uses[resource] > terms.limits()[resource]) {
                    return false;
                }
                price += prices[resource] * uses[resource];
            }
            if (price <= ceiling) {
                return --callsLeft >= 0;
            }
            nextPrice = Math.min(nextPrice, price);
            for (int resource : resources) {
                leastTurnedAway[resource] = Math.min(leastTurnedAway[resource], uses[resource]);
            }
            return false;
        }

        @Override
        public void add(int[] choice, double[] uses, double[] success, double[] failure) {
            int levels = terms.levels();
            Arrays.setAll(
                    keys,
                    at -> at < resources.length
                            ? uses[resources[at]]
                            : Hazards.key(success[at - resources.length], failure[at - resources.length]));
            if (!found.covers(keys)) {
                Partial values = new Partial(
                        Arrays.copyOf(uses, prices.length),
                        Arrays.copyOf(success, levels),
                        Arrays.copyOf(failure, levels));
                found.add(keys, new Option(choice.clone(), values));
            }
        }
    }
}
