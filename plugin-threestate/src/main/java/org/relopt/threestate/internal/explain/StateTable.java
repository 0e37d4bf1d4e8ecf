package org.relopt.threestate.internal.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.relopt.api.explain.Table;
import org.relopt.threestate.internal.evaluate.Rates;
import org.relopt.threestate.internal.evaluate.Stage;
import org.relopt.threestate.internal.evaluate.UnitState;

/** The probabilities of each subsystem's (w, m) states, which are multinomial. */
final class StateTable {
    /** All the states of twelve units, and more. */
    private static final int MOST_ROWS = 100;

    private record State(int full, int half, double probability) {
        int points() {
            return 2 * full + half;
        }
    }

    private StateTable() {}

    static Table of(List<Stage> stages, int[] genome) {
        Table table = new Table(
                        "states",
                        "State probabilities at the end of the mission",
                        "subsystem",
                        "fullUnits",
                        "halfUnits",
                        "points",
                        "works",
                        "probability")
                .note("A subsystem with more than " + MOST_ROWS + " states shows the likeliest " + MOST_ROWS + ".");
        UnitState unit = new UnitState();
        for (Stage stage : stages) {
            unit.solve(stage.rates(genome, new Rates()), stage.missionTime);
            for (State state : likeliest(unit, genome[stage.offset])) {
                boolean works = state.points() >= stage.subsystem.requiredPoints();
                table.add(stage.subsystem.name(), state.full, state.half, state.points(), works, state.probability);
            }
        }
        return table;
    }

    private static List<State> likeliest(UnitState unit, int units) {
        double[] logFactorial = new double[units + 1];
        for (int count = 1; count <= units; count++) {
            logFactorial[count] = logFactorial[count - 1] + Math.log(count);
        }
        List<State> states = new ArrayList<>();
        for (int full = 0; full <= units; full++) {
            for (int half = 0; full + half <= units; half++) {
                int failed = units - full - half;
                double ways = logFactorial[units] - logFactorial[full] - logFactorial[half] - logFactorial[failed];
                double each = logPower(unit.full, full) + logPower(unit.half, half) + logPower(unit.failed, failed);
                states.add(new State(full, half, Math.min(1, Math.exp(ways + each))));
            }
        }
        return states.stream()
                .sorted(Comparator.comparingDouble(State::probability).reversed())
                .limit(MOST_ROWS)
                .sorted(Comparator.comparingInt(State::points)
                        .thenComparingInt(State::full)
                        .reversed())
                .toList();
    }

    private static double logPower(double base, int exponent) {
        return exponent == 0 ? 0 : exponent * Math.log(base);
    }
}
