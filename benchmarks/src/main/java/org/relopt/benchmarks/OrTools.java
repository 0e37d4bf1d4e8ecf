package org.relopt.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.relopt.benchmarks.LogLinearModel.Option;

/** Solves a log-linear model with OR-Tools. Only the call of its solver is timed. */
final class OrTools {
    static final int MOST_SECONDS = 10;

    /** CP-SAT takes whole numbers. These scales keep its rounding below the differences between designs. */
    private static final double LOSS_SCALE = 1e10;

    private static final double USE_SCALE = 1e6;

    /** Losses of 1e-6 would vanish in the MIP solver's absolute tolerances. */
    private static final double MIP_LOSS_SCALE = 1e4;

    static {
        Loader.loadNativeLibraries();
    }

    private OrTools() {}

    /** The objective is NaN unless the solver claimed a proof within {@link #MOST_SECONDS}. */
    record Proof(double seconds, double objective) {}

    static Proof cpSat(LogLinearModel model, int workers) {
        CpModel program = new CpModel();
        List<Option> options = model.options();
        List<BoolVar> all = new ArrayList<>();
        for (List<Option> stage : model.stages()) {
            BoolVar[] choices =
                    stage.stream().map(option -> program.newBoolVar("")).toArray(BoolVar[]::new);
            program.addExactlyOne(choices);
            all.addAll(List.of(choices));
        }
        BoolVar[] taken = all.toArray(BoolVar[]::new);
        IntStream.range(0, model.budgets().length).forEach(resource -> {
            boolean whole = options.stream().allMatch(option -> option.uses()[resource] % 1 == 0);
            double scale = whole ? 1 : USE_SCALE;
            long[] uses = options.stream()
                    .mapToLong(option -> Math.round(option.uses()[resource] * scale))
                    .toArray();
            program.addLessOrEqual(LinearExpr.weightedSum(taken, uses), (long) (model.budgets()[resource] * scale));
        });
        program.minimize(LinearExpr.weightedSum(
                taken,
                options.stream()
                        .mapToLong(option -> Math.round(option.loss() * LOSS_SCALE))
                        .toArray()));
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(workers).setMaxTimeInSeconds(MOST_SECONDS);
        long started = System.nanoTime();
        boolean proved = solver.solve(program) == CpSolverStatus.OPTIMAL;
        return proof(model, Timing.secondsSince(started), proved, index -> solver.booleanValue(taken[index]));
    }

    static Proof mip(LogLinearModel model, String backEnd) {
        MPSolver solver = MPSolver.createSolver(backEnd);
        List<MPConstraint> budgets = new ArrayList<>();
        for (double budget : model.budgets()) {
            budgets.add(solver.makeConstraint(0, budget));
        }
        List<MPVariable> taken = new ArrayList<>();
        for (List<Option> stage : model.stages()) {
            MPConstraint exactlyOne = solver.makeConstraint(1, 1);
            for (Option option : stage) {
                MPVariable choice = solver.makeBoolVar("");
                taken.add(choice);
                exactlyOne.setCoefficient(choice, 1);
                solver.objective().setCoefficient(choice, option.loss() * MIP_LOSS_SCALE);
                for (int resource = 0; resource < budgets.size(); resource++) {
                    budgets.get(resource).setCoefficient(choice, option.uses()[resource]);
                }
            }
        }
        solver.objective().setMinimization();
        solver.setTimeLimit(1000L * MOST_SECONDS);
        MPSolverParameters parameters = new MPSolverParameters();
        // By default it stops within 0.01% of the optimum, which is no proof.
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        long started = System.nanoTime();
        boolean proved = solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL;
        return proof(
                model,
                Timing.secondsSince(started),
                proved,
                index -> taken.get(index).solutionValue() > 0.5);
    }

    private static Proof proof(LogLinearModel model, double seconds, boolean proved, IntPredicate isTaken) {
        if (!proved) {
            return new Proof(seconds, Double.NaN);
        }
        List<Option> options = model.options();
        return new Proof(
                seconds,
                model.objective(IntStream.range(0, options.size())
                        .filter(isTaken)
                        .mapToObj(options::get)
                        .toList()));
    }
}
