package org.relopt.optimizer.chainexact.internal.bound;

import java.util.Arrays;
import java.util.List;
import org.relopt.api.Team;
import org.relopt.kit.internal.chain.Criterion;
import org.relopt.kit.internal.chain.Stage;

/**
 * Lovejoy's (1991) grid bound. The least value V(x) of a prefix over all suffixes is concave, so for x = Σ w_i·x_i with
 * w ≥ 0 it is at least Σ w_i·V(x_i). This tabulates V backwards at the points of a {@link Triangulation}. Its error falls
 * with the square of a cell's size, where that of envelopes falls with the size, but it suits few states only.
 */
final class BeliefGrid implements Relaxation {
    static final int MOST_STATES = Triangulation.MOST_COORDINATES + 1;

    private static final double EFFORT_OF_A_POINT = 6;
    private static final double MOST_POINTS = 8e6;
    private static final int MOST_CELLS = 48;
    private static final int POINTS_OF_A_PART = 2048;

    /** A rough grid has this share of the cells. It bounds each move, so that most need no closer look. */
    private static final double ROUGH_SHARE = 0.4;

    /** For the rounding of the weights, relative to the greatest value that they multiply. */
    private static final double ROUNDING = 1e-14;

    private final Criterion criterion;
    private final Chart[] charts;
    private final Triangulation fine;
    private final Triangulation rough;

    /** By stage, two for each point: with the twins' probability in the one or the other. Floats, rounded down. */
    private final float[][] values;

    /** By stage: the unit of those values, which keeps them in the range of a float. */
    private final double[] units;

    BeliefGrid(Criterion criterion, Samples samples, double effort, Team team) {
        this.criterion = criterion;
        List<Stage> stages = criterion.graph().stages();
        charts = stages.stream()
                .map(stage -> new Chart(criterion, stage, samples.suffixes(stage)))
                .toArray(Chart[]::new);
        int cells = 1;
        while (cells < MOST_CELLS && points(cells + 1) <= Math.min(MOST_POINTS, effort / EFFORT_OF_A_POINT)) {
            cells++;
        }
        Knots knots = knots(samples);
        fine = new Triangulation(knots.forCells(cells));
        rough = new Triangulation(knots.forCells((int) Math.ceil(ROUGH_SHARE * cells)));
        values = new float[charts.length][];
        units = new double[charts.length];
        for (int index = charts.length - 2; index >= 0; index--) {
            tabulate(stages.get(index), team);
        }
    }

    private double points(int cells) {
        return Arrays.stream(charts)
                .mapToDouble(chart -> Triangulation.points(chart.coordinates, cells))
                .sum();
    }

    private Knots knots(Samples samples) {
        Knots knots = new Knots();
        double[] rising = new double[MOST_STATES];
        for (Stage stage : criterion.graph().stages()) {
            Chart chart = charts[stage.index()];
            double[] prefixes = samples.prefixes(stage);
            for (int at = 0; at < prefixes.length; at += chart.states + 1) {
                chart.locate(prefixes, at, rising);
                Arrays.stream(rising, 0, chart.coordinates).forEach(knots::add);
            }
        }
        return knots;
    }

    private interface PointTask {
        void run(Backup backup, int point);
    }

    private void tabulate(Stage stage, Team team) {
        int coordinates = charts[stage.index()].coordinates;
        double[][] roughValues = new double[rough.points(coordinates)][];
        forEach(stage, roughValues.length, team, (backup, point) -> roughValues[point] = backup.ofEachMove(point));
        double greatest = Double.MIN_NORMAL;
        for (double[] ofMoves : roughValues) {
            for (double value : ofMoves) {
                greatest = Math.max(greatest, Math.abs(value));
            }
        }
        Chart chart = charts[stage.index()];
        units[stage.index()] = greatest
                + Arrays.stream(stage.moves())
                        .mapToDouble(move -> Math.abs(criterion.cost(stage, move, chart.worst)))
                        .max()
                        .orElseThrow();
        float[] table = new float[2 * fine.points(coordinates)];
        forEach(stage, table.length / 2, team, (backup, point) -> backup.ofBestMove(point, roughValues, table));
        values[stage.index()] = table;
    }

    private void forEach(Stage stage, int points, Team team, PointTask task) {
        int parts = (points - 1) / POINTS_OF_A_PART + 1;
        Team crew = parts == 1 ? () -> team.isOver() : team;
        crew.share(parts, part -> {
            team.checkpoint();
            Backup backup = new Backup(stage);
            int end = Math.min(points, (part + 1) * POINTS_OF_A_PART);
            for (int point = part * POINTS_OF_A_PART; point < end; point++) {
                task.run(backup, point);
            }
        });
    }

    @Override
    public Reader newReader() {
        Interpolation interpolation = new Interpolation();
        return (stage, prefix, ceiling, enough) -> interpolation.at(stage, prefix);
    }

    @Override
    public double effortOfAReading() {
        return 1;
    }

    /** Reads the stages that are done, for one thread. */
    private final class Interpolation {
        private final Triangulation.Simplex simplex = fine.new Simplex();
        private final double[] rising = new double[MOST_STATES];
        private final double[] finish = criterion.finish();

        double at(Stage stage, double[] prefix) {
            Chart chart = charts[stage.index()];
            if (stage.index() == charts.length - 1) {
                return Criterion.value(chart.states, prefix, 0, finish, 0);
            }
            double total = chart.locate(prefix, 0, rising);
            simplex.surround(rising, chart.coordinates);
            float[] table = values[stage.index()];
            double inTwin = 0;
            double inWorst = 0;
            for (int corner = 0; corner <= chart.coordinates; corner++) {
                inTwin += simplex.weights[corner] * table[2 * simplex.points[corner]];
                inWorst += simplex.weights[corner] * table[2 * simplex.points[corner] + 1];
            }
            double share = prefix[chart.worst] > 0 ? prefix[chart.worst] / chart.ofTwins(prefix, 0) : 0;
            return prefix[chart.states]
                    + total * units[stage.index()] * ((1 - share) * inTwin + share * inWorst - ROUNDING);
        }
    }

    /** Bounds the points of one stage from the stages after it, for one thread. */
    private final class Backup {
        private final Stage stage;
        private final Chart chart;
        private final int[] moves;

        /** By move: what it adds in the worst state beyond what it does in the twin. */
        private final double[] surcharges;

        private final Interpolation later = new Interpolation();
        private final Triangulation.Simplex simplex = rough.new Simplex();
        private final double[] rising = new double[MOST_STATES];
        private final double[] prefix = new double[MOST_STATES + 1];
        private final double[] after = new double[MOST_STATES + 1];
        private final double[] floors;

        /** The best move of the last point, which is a neighbour. */
        private int favourite;

        Backup(Stage stage) {
            this.stage = stage;
            chart = charts[stage.index()];
            moves = stage.moves();
            surcharges = Arrays.stream(moves)
                    .mapToDouble(
                            move -> criterion.cost(stage, move, chart.worst) - criterion.cost(stage, move, chart.twin))
                    .toArray();
            floors = new double[moves.length];
        }

        private double valueAfter(int move) {
            criterion.advance(stage, move, prefix, 0, after, 0);
            return later.at(stage.after(move), after);
        }

        double[] ofEachMove(int point) {
            rough.point(point, chart.coordinates, rising);
            chart.prefixAt(rising, prefix);
            double[] ofMoves = new double[moves.length];
            for (int index = 0; index < moves.length; index++) {
                ofMoves[index] = valueAfter(moves[index]);
            }
            return ofMoves;
        }

        /** The value after a given move is concave too, so the rough grid gives a floor under each. */
        void ofBestMove(int point, double[][] roughValues, float[] table) {
            fine.point(point, chart.coordinates, rising);
            chart.prefixAt(rising, prefix);
            simplex.surround(rising, chart.coordinates);
            Arrays.fill(floors, 0);
            for (int corner = 0; corner <= chart.coordinates; corner++) {
                double[] ofMoves = roughValues[simplex.points[corner]];
                double weight = simplex.weights[corner];
                for (int index = 0; weight != 0 && index < floors.length; index++) {
                    floors[index] += weight * ofMoves[index];
                }
            }
            double twins = prefix[chart.twin];
            double inTwin = valueAfter(moves[favourite]);
            double inWorst = inTwin + twins * surcharges[favourite];
            floors[favourite] = Double.POSITIVE_INFINITY;
            for (int index = 0; index < moves.length; index++) {
                double surcharge = twins * surcharges[index];
                if (floors[index] < inTwin || floors[index] + surcharge < inWorst) {
                    double value = valueAfter(moves[index]);
                    favourite = value < inTwin ? index : favourite;
                    inTwin = Math.min(inTwin, value);
                    inWorst = Math.min(inWorst, value + surcharge);
                }
            }
            table[2 * point] = Math.nextDown((float) (inTwin / units[stage.index()]));
            table[2 * point + 1] = Math.nextDown((float) (inWorst / units[stage.index()]));
        }
    }
}
