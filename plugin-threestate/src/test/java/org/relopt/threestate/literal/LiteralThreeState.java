package org.relopt.threestate.literal;

import java.util.List;
import org.relopt.threestate.Provision;
import org.relopt.threestate.ThreeStateInstance;
import org.relopt.threestate.ThreeStateInstance.Activity;
import org.relopt.threestate.ThreeStateInstance.Subsystem;

/** Integrates the differential equations of each subsystem's (w, m) chain by the classical Runge-Kutta method. */
public final class LiteralThreeState {
    /** Steps in the mean time of the chain's fastest transition; enough for about nine decimal places. */
    private static final int STEPS = 20;

    /** The metrics of a design. */
    public record Outcome(double reliability, double cost) {}

    private final ThreeStateInstance instance;
    private final List<List<Activity>> activities;

    public LiteralThreeState(ThreeStateInstance instance) {
        this.instance = instance;
        this.activities = instance.subsystems().stream()
                .map(subsystem -> instance.activities().stream()
                        .filter(activity -> activity.subsystem().equals(subsystem.name()))
                        .toList())
                .toList();
    }

    /** Evaluates a design whose rows are in the order of the subsystems. */
    public Outcome evaluate(List<Provision> design) {
        double reliability = 1;
        double cost = 0;
        for (int index = 0; index < design.size(); index++) {
            Subsystem subsystem = instance.subsystems().get(index);
            int units = design.get(index).units();
            double[] rates = {subsystem.degradeRate(), subsystem.failRate(), subsystem.degradedFailRate()};
            cost += units * subsystem.unitCost()
                    + subsystem
                            .connection()
                            .map(theta -> Math.exp(units * theta))
                            .orElse(0.0);
            for (Activity activity : activities.get(index)) {
                if (design.get(index).activities().contains(activity.name())) {
                    cost += activity.fixedCost() + units * activity.unitCost();
                    rates[0] -= activity.degradeCut() * rates[0];
                    rates[1] -= activity.failCut() * rates[1];
                    rates[2] -= activity.degradedFailCut() * rates[2];
                }
            }
            double[][] states = states(units, rates, instance.missionTime());
            double works = 0;
            for (int full = 0; full <= units; full++) {
                for (int half = Math.max(0, subsystem.requiredPoints() - 2 * full); full + half <= units; half++) {
                    works += states[full][half];
                }
            }
            reliability *= works;
        }
        return new Outcome(reliability, cost);
    }

    /** The probability of each number of full and of half units, for the rates of degrading, failing, and both. */
    public static double[][] states(int units, double[] rates, double time) {
        int steps = STEPS + (int) (STEPS * units * Math.max(rates[0] + rates[1], rates[2]) * time);
        double step = time / steps;
        double[][] now = new double[units + 2][units + 2];
        double[][] probe = new double[units + 2][units + 2];
        double[][][] slopes = new double[4][units + 2][units + 2];
        now[units][0] = 1;
        for (int done = 0; done < steps; done++) {
            derive(units, rates, now, slopes[0]);
            for (int order = 1; order < 4; order++) {
                advance(units, now, order < 3 ? step / 2 : step, slopes[order - 1], probe);
                derive(units, rates, probe, slopes[order]);
            }
            for (int order = 0; order < 4; order++) {
                advance(units, now, order == 0 || order == 3 ? step / 6 : step / 3, slopes[order], now);
            }
        }
        return now;
    }

    /** The paper's equation 3. */
    private static void derive(int units, double[] rates, double[][] at, double[][] slope) {
        for (int full = 0; full <= units; full++) {
            for (int half = 0; full + half <= units; half++) {
                slope[full][half] = (half == 0 ? 0 : (full + 1) * rates[0] * at[full + 1][half - 1])
                        + (full + 1) * rates[1] * at[full + 1][half]
                        + (half + 1) * rates[2] * at[full][half + 1]
                        - (full * (rates[0] + rates[1]) + half * rates[2]) * at[full][half];
            }
        }
    }

    private static void advance(int units, double[][] from, double step, double[][] slope, double[][] to) {
        for (int full = 0; full <= units; full++) {
            for (int half = 0; full + half <= units; half++) {
                to[full][half] = from[full][half] + step * slope[full][half];
            }
        }
    }
}
