package org.relopt.optimizer.chainexact.internal.bound;

import java.util.Arrays;

/**
 * Freudenthal's triangulation of the rising sequences 0 ≤ y_0 ≤ … ≤ y_{m−1} ≤ 1, with the same knots in each coordinate.
 * The point with the knots c has the number Σ C(c_j + j, j + 1), which leaves no gaps.
 */
final class Triangulation {
    static final int MOST_COORDINATES = 8;

    /** Numbers that agree in the bits above these share an entry of {@link #cells}. */
    private static final int DROPPED_BITS = 46;

    private final double[] knots;
    private final double[] inverseWidths;

    /** By coordinate and knot: its term of a point's number. */
    private final int[][] terms;

    private final int[] cells;
    private final long firstKey;

    /** The knots rise strictly from 0 to 1. */
    Triangulation(double[] knots) {
        this.knots = knots;
        inverseWidths = new double[knots.length - 1];
        Arrays.setAll(inverseWidths, cell -> 1 / (knots[cell + 1] - knots[cell]));
        terms = new int[MOST_COORDINATES][knots.length];
        for (int coordinate = 0; coordinate < MOST_COORDINATES; coordinate++) {
            for (int knot = 1; knot < knots.length; knot++) {
                terms[coordinate][knot] = (int) points(coordinate + 1, knot - 1);
            }
        }
        firstKey = key(knots[1]) - 1;
        cells = new int[(int) (key(1) - firstKey) + 1];
        for (int entry = 0, cell = 0; entry < cells.length; entry++) {
            while (cell + 1 < inverseWidths.length && key(knots[cell + 1]) < firstKey + entry) {
                cell++;
            }
            cells[entry] = cell;
        }
    }

    private static long key(double number) {
        return Double.doubleToRawLongBits(number) >> DROPPED_BITS;
    }

    /** C(cells + m, m). */
    static double points(int coordinates, int cells) {
        double points = 1;
        for (int coordinate = 1; coordinate <= coordinates; coordinate++) {
            points = points * (cells + coordinate) / coordinate;
        }
        return points;
    }

    int points(int coordinates) {
        return (int) points(coordinates, inverseWidths.length);
    }

    /** Writes the coordinates of a point. */
    void point(int number, int coordinates, double[] rising) {
        int rest = number;
        int knot = knots.length - 1;
        for (int coordinate = coordinates - 1; coordinate >= 0; coordinate--) {
            while (terms[coordinate][knot] > rest) {
                knot--;
            }
            rest -= terms[coordinate][knot];
            rising[coordinate] = knots[knot];
        }
    }

    /** The m + 1 points around a place, and the weights with which it is their mean. For one thread. */
    final class Simplex {
        final int[] points = new int[MOST_COORDINATES + 1];
        final double[] weights = new double[MOST_COORDINATES + 1];
        private final double[] fractions = new double[MOST_COORDINATES];
        private final int[] strides = new int[MOST_COORDINATES];

        void surround(double[] rising, int coordinates) {
            int corner = 0;
            for (int coordinate = 0; coordinate < coordinates; coordinate++) {
                double place = rising[coordinate];
                int cell = cells[(int) Math.max(0, key(place) - firstKey)];
                while (cell + 1 < inverseWidths.length && knots[cell + 1] <= place) {
                    cell++;
                }
                fractions[coordinate] = (place - knots[cell]) * inverseWidths[cell];
                corner += terms[coordinate][cell];
                strides[coordinate] = terms[coordinate][cell + 1] - terms[coordinate][cell];
            }
            // The coordinates step up in the order of their fractions. Of equal ones the last goes first, which keeps
            // every point rising. Counting has no branch to mispredict, unlike sorting.
            for (int coordinate = 0; coordinate < coordinates; coordinate++) {
                long own = Double.doubleToRawLongBits(fractions[coordinate]);
                int rank = 1;
                for (int other = 0; other < coordinates; other++) {
                    int tie = (coordinate - other) >>> 31;
                    rank += (int) ((own - Double.doubleToRawLongBits(fractions[other]) - tie) >>> 63);
                }
                points[rank] = strides[coordinate];
                weights[rank] = fractions[coordinate];
            }
            points[0] = corner;
            weights[0] = 1;
            for (int rank = 1; rank <= coordinates; rank++) {
                points[rank] += points[rank - 1];
                weights[rank - 1] -= weights[rank];
            }
        }
    }
}
