package org.relopt.optimizer.chainexact.internal.bound;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Chooses the vectors that have the least scalar products with some guides. For one thread. */
final class Selection {
    /** The rest of the room goes to runners-up, without which two sides would settle on each other too soon. */
    private static final double SHARE_OF_WINNERS = 0.8;

    private final int size;
    private final double temperature;
    private final RandomGenerator random;

    /** By coordinate and candidate, so that the JIT vectorises the products. */
    private double[][] columns = new double[1][0];

    private double[] products = {};
    private double[] least = {};
    private int length;
    private int count;

    Selection(int size, double temperature, RandomGenerator random) {
        this.size = size;
        this.temperature = temperature;
        this.random = random;
    }

    /** Makes room for so many candidates of a length. */
    void clear(int most, int vectorLength) {
        if (columns.length < vectorLength || products.length < most) {
            products = new double[Math.max(most, products.length)];
            least = new double[products.length];
            columns = new double[Math.max(vectorLength, columns.length)][products.length];
        }
        length = vectorLength;
        count = 0;
    }

    /** Returns the candidate's number. */
    int add(double[] vector) {
        for (int coordinate = 0; coordinate < length; coordinate++) {
            columns[coordinate][count] = vector[coordinate];
        }
        return count++;
    }

    /** The winner for each of the guides, which lie end to end, and then others in the order of a Boltzmann draw. */
    int[] choose(double[] guides) {
        if (count <= size) {
            return IntStream.range(0, count).toArray();
        }
        Arrays.fill(least, 0, count, guides.length == 0 ? 0 : Double.MAX_VALUE);
        Shortlist winners = new Shortlist((int) (SHARE_OF_WINNERS * size));
        for (int guide = 0; guide < guides.length; guide += length) {
            int winner = winner(guides, guide);
            winners.offer(winner, products[winner]);
        }
        Shortlist chosen = new Shortlist(size);
        for (int rank = 0; rank < winners.filled; rank++) {
            least[winners.candidates[rank]] = Double.NEGATIVE_INFINITY;
        }
        for (int candidate = 0; candidate < count; candidate++) {
            double key = least[candidate] + temperature * roughLog(random.nextDouble());
            if (chosen.filled < size || key < chosen.keys[size - 1]) {
                chosen.insert(candidate, key);
            }
        }
        return chosen.candidates;
    }

    /** Within 0.06 of the logarithm, from the bits. */
    private static double roughLog(double number) {
        return (Double.doubleToRawLongBits(number) - Double.doubleToRawLongBits(1)) * (0x1p-52 * 0.693);
    }

    private int winner(double[] guides, int guide) {
        Arrays.fill(products, 0, count, 0);
        for (int coordinate = 0; coordinate < length; coordinate++) {
            addMultiple(products, columns[coordinate], guides[guide + coordinate], count);
        }
        lower(least, products, count);
        int winner = 0;
        double lowest = products[0];
        for (int candidate = 1; candidate < count; candidate++) {
            if (products[candidate] < lowest) {
                lowest = products[candidate];
                winner = candidate;
            }
        }
        return winner;
    }

    private static void addMultiple(double[] sums, double[] terms, double factor, int count) {
        for (int index = 0; index < count; index++) {
            sums[index] += factor * terms[index];
        }
    }

    private static void lower(double[] least, double[] values, int count) {
        for (int index = 0; index < count; index++) {
            least[index] = Math.min(least[index], values[index]);
        }
    }

    /** Some candidates, end to end. */
    double[] vectors(int[] candidates) {
        double[] joined = new double[candidates.length * length];
        for (int rank = 0; rank < candidates.length; rank++) {
            for (int coordinate = 0; coordinate < length; coordinate++) {
                joined[rank * length + coordinate] = columns[coordinate][candidates[rank]];
            }
        }
        return joined;
    }

    /** The candidates with the least keys so far, in order. */
    private static final class Shortlist {
        final int[] candidates;
        final double[] keys;
        int filled;

        Shortlist(int room) {
            candidates = new int[room];
            keys = new double[room];
        }

        void offer(int candidate, double key) {
            for (int rank = 0; rank < filled; rank++) {
                if (candidates[rank] == candidate) {
                    return;
                }
            }
            if (filled < keys.length || key < keys[filled - 1]) {
                insert(candidate, key);
            }
        }

        void insert(int candidate, double key) {
            filled = Math.min(filled + 1, keys.length);
            int rank = filled - 1;
            for (; rank > 0 && keys[rank - 1] > key; rank--) {
                keys[rank] = keys[rank - 1];
                candidates[rank] = candidates[rank - 1];
            }
            keys[rank] = key;
            candidates[rank] = candidate;
        }
    }
}
