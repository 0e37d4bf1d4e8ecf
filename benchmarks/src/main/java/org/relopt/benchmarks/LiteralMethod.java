package org.relopt.benchmarks;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.relopt.atn.AtnInstance;
import org.relopt.atn.Placement;
import org.relopt.atn.literal.LiteralAtn;
import org.relopt.complexnet.Allocation;
import org.relopt.complexnet.ComplexNetInstance;
import org.relopt.complexnet.literal.LiteralComplexNet;
import org.relopt.lccs.LccsInstance;
import org.relopt.lccs.literal.LiteralLccs;
import org.relopt.mssrap.MssRapInstance;
import org.relopt.mssrap.Purchase;
import org.relopt.mssrap.literal.LiteralMssRap;
import org.relopt.threestate.Provision;
import org.relopt.threestate.ThreeStateInstance;
import org.relopt.threestate.literal.LiteralThreeState;

/**
 * The method of a model's paper.
 *
 * @param metric what it computes
 * @param prepare translates a genome into the method's own terms, which is not timed, and gives the evaluation
 */
record LiteralMethod(String metric, Function<int[], DoubleSupplier> prepare) {
    private static final String RELIABILITY = "reliability";

    static LiteralMethod of(Subject subject) {
        Record fields = subject.instance().fields();
        if (fields instanceof LccsInstance line) {
            return lccs(new LiteralLccs(line), subject.instance().goal().objective());
        }
        if (fields instanceof AtnInstance network) {
            LiteralAtn literal = new LiteralAtn(network);
            return new LiteralMethod(RELIABILITY, genome -> {
                List<Placement> rows = subject.rows(genome, Placement.class);
                return () -> literal.reliability(rows);
            });
        }
        if (fields instanceof MssRapInstance plant) {
            LiteralMssRap literal = new LiteralMssRap(plant);
            return new LiteralMethod("availability", genome -> {
                int[] units = literal.units(subject.rows(genome, Purchase.class));
                return () -> literal.evaluate(units).availability();
            });
        }
        if (fields instanceof ThreeStateInstance system) {
            LiteralThreeState literal = new LiteralThreeState(system);
            return new LiteralMethod(RELIABILITY, genome -> {
                List<Provision> rows = subject.rows(genome, Provision.class);
                return () -> literal.evaluate(rows).reliability();
            });
        }
        LiteralComplexNet literal = new LiteralComplexNet((ComplexNetInstance) fields);
        return new LiteralMethod(RELIABILITY, genome -> {
            int[] units = literal.units(subject.rows(genome, Allocation.class));
            return () -> literal.reliability(units);
        });
    }

    private static LiteralMethod lccs(LiteralLccs literal, String objective) {
        return new LiteralMethod(objective, genome -> switch (objective) {
            case "expectedExpense" -> () -> literal.evaluate(genome).expectedExpense();
            case "withinLimit" -> () -> literal.evaluate(genome).withinLimit();
            default -> () -> literal.evaluate(genome).reliability();
        });
    }
}
