package org.relopt.kit.internal.chain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.Chain;
import org.relopt.api.Team;

/** A metric's transitions as a matrix for each position and move, over the states that can occur there. */
final class Matrices {
    // Entries that the model may be asked for, and numbers that may be kept.
    private static final long MOST_ASKED = 20_000_000;
    private static final long MOST_KEPT = 8_000_000;

    /** By position and move. */
    final Step[][] steps;

    /** The number of states at each position and past the last, at least 1. State 0 of the first is the start. */
    final int[] states;

    /** Whether probability leaves the chain as it fails, and is added to the metric. */
    final boolean absorbs;

    /** How far any state's probabilities are from summing to 1. */
    double drift;

    private final Stock stock;
    private final Chain.Transitions transitions;
    private long asked;
    private long kept;

    private Matrices(Stock stock, Chain.Transitions transitions, boolean absorbs) {
        this.stock = stock;
        this.transitions = transitions;
        this.absorbs = absorbs;
        steps = new Step[stock.positions()][];
        states = new int[stock.positions() + 1];
    }

    /** Empty if they would be too large. */
    static Optional<Matrices> of(Stock stock, Chain.Transitions transitions, boolean absorbs, Team team) {
        Matrices matrices = new Matrices(stock, transitions, absorbs);
        Numbering here = new Numbering();
        here.indexOf(0);
        for (int position = 0; position < stock.positions(); position++) {
            Numbering next = new Numbering();
            if (!matrices.compile(position, here, next, team)) {
                return Optional.empty();
            }
            here = next;
        }
        matrices.states[stock.positions()] = Math.max(1, here.size);
        return Optional.of(matrices);
    }

    private boolean compile(int position, Numbering here, Numbering next, Team team) {
        boolean single = stock.isSingle(position);
        int[] kinds = stock.kindsAt(position);
        Rows[] placing = new Rows[kinds.length];
        Arrays.setAll(placing, index -> new Rows(single ? next : here));
        Rows leaving = new Rows(next);
        long askedBefore = asked;
        // Where items share a position, the list of states grows until no step leads out of it.
        for (int state = 0; state < here.size; state++) {
            team.checkpoint();
            for (int index = 0; index < kinds.length; index++) {
                Rows rows = placing[index];
                Chain.Next receiver = single ? new Leaving(position, rows) : rows;
                transitions.step(position, stock.item(kinds[index], 0), here.states[state], receiver);
                rows.endRow();
            }
            if (!single) {
                transitions.leave(position, here.states[state], leaving);
                leaving.endRow();
            }
            if (asked > MOST_ASKED || kept + asked - askedBefore > MOST_KEPT) {
                return false;
            }
        }
        states[position] = Math.max(1, here.size);
        steps[position] = new Step[stock.kinds() + 1];
        kept += stock.kinds();
        for (int index = 0; index < kinds.length; index++) {
            keep(position, kinds[index], placing[index].step());
        }
        if (!single) {
            keep(position, stock.leaving(), leaving.step());
        }
        return true;
    }

    /** Shares the matrix with the position before if it can, as on a line where only the amounts vary. */
    private void keep(int position, int move, Step step) {
        Step before = position > 0 ? steps[position - 1][move] : null;
        kept += step.amounts().length;
        if (before != null && before.hasMatrixOf(step)) {
            steps[position][move] = new Step(before.starts(), before.targets(), before.probabilities(), step.amounts());
        } else {
            steps[position][move] = step;
            kept += 2L * step.targets().length;
        }
    }

    private static double checked(double number) {
        if (!(number >= 0 && number < Double.POSITIVE_INFINITY)) {
            throw new IllegalStateException("A chain gave " + number + " as a probability or an amount");
        }
        return number;
    }

    /** The model's states at one position, numbered as they turn up. */
    private static final class Numbering {
        private final Map<Integer, Integer> indices = new HashMap<>();
        int[] states = new int[8];
        int size;

        int indexOf(int state) {
            Integer known = indices.get(state);
            if (known != null) {
                return known;
            }
            if (size == states.length) {
                states = Arrays.copyOf(states, 2 * size);
            }
            indices.put(state, size);
            states[size] = state;
            return size++;
        }
    }

    /** Follows a step at once with the way to the next position. */
    private final class Leaving implements Chain.Next {
        private final int position;
        private final Rows rows;

        Leaving(int position, Rows rows) {
            this.position = position;
            this.rows = rows;
        }

        @Override
        public void to(int state, double probability) {
            if (checked(probability) > 0) {
                rows.share = probability;
                transitions.leave(position, state, rows);
                rows.share = 1;
            }
        }

        @Override
        public void add(double amount) {
            rows.add(amount);
        }
    }

    /** Collects one matrix, row by row. */
    private final class Rows implements Chain.Next {
        private final Numbering numbering;
        private int[] starts = new int[10];
        private double[] amounts = new double[10];
        private int[] targets = new int[32];
        private double[] probabilities = new double[32];
        private int rows;
        private int entries;

        /** The probability of what came before the calls. */
        double share = 1;

        Rows(Numbering numbering) {
            this.numbering = numbering;
        }

        @Override
        public void to(int state, double probability) {
            asked++;
            if (checked(probability) == 0) {
                return;
            }
            int target = numbering.indexOf(state);
            if (entries == starts[rows] || targets[entries - 1] != target) {
                if (entries == targets.length) {
                    targets = Arrays.copyOf(targets, 2 * entries);
                    probabilities = Arrays.copyOf(probabilities, 2 * entries);
                }
                targets[entries++] = target;
            }
            probabilities[entries - 1] += share * probability;
        }

        @Override
        public void add(double amount) {
            amounts[rows] += share * checked(amount);
        }

        void endRow() {
            double total = absorbs ? amounts[rows] : 0;
            for (int entry = starts[rows]; entry < entries; entry++) {
                total += probabilities[entry];
            }
            drift = Math.max(drift, Math.abs(total - 1));
            if (++rows == starts.length) {
                starts = Arrays.copyOf(starts, 2 * rows);
                amounts = Arrays.copyOf(amounts, 2 * rows);
            }
            starts[rows] = entries;
        }

        Step step() {
            if (rows == 0) {
                // Everything has failed before. A state that never occurs saves every vector from being empty.
                add(1);
                endRow();
            }
            return new Step(
                    Arrays.copyOf(starts, rows + 1),
                    Arrays.copyOf(targets, entries),
                    Arrays.copyOf(probabilities, entries),
                    Arrays.copyOf(amounts, rows));
        }
    }
}
