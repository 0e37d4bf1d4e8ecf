package com.example.starter;

import com.example.starter.StarterModel.Part;
import com.example.starter.StarterModel.Purchase;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.InputException;
import org.relopt.api.Metric;
import org.relopt.api.Problem;
import org.relopt.api.encoding.IntegerVector;

/** A genome holds the number of units of each part. */
final class StarterProblem implements Problem<int[], Purchase> {
    private static final int RELIABILITY = 0;
    private static final int UNRELIABILITY = 1;
    private static final int COST = 2;

    private final List<Part> parts;
    private final IntegerVector encoding;

    StarterProblem(List<Part> parts) {
        this.parts = parts;
        IntegerVector.Builder builder = IntegerVector.builder();
        parts.forEach(part -> builder.count(1, part.maxUnits()));
        this.encoding = builder.build();
    }

    @Override
    public List<Metric> metrics() {
        List<Metric> metrics = new ArrayList<>(Metric.probabilities("reliability", "unreliability", "all parts work"));
        metrics.add(Metric.resource("cost"));
        return metrics;
    }

    @Override
    public Encoding<int[]> encoding() {
        return encoding;
    }

    @Override
    public Evaluator<int[]> evaluator(Set<Metric> wanted) {
        return (units, values) -> {
            values[RELIABILITY] = 1;
            values[UNRELIABILITY] = 0;
            values[COST] = 0;
            for (int index = 0; index < units.length; index++) {
                Part part = parts.get(index);
                double allFail = Math.pow(1 - part.reliability(), units[index]);
                // Summing the ways to fail keeps the digits that 1 - reliability would lose.
                values[UNRELIABILITY] += values[RELIABILITY] * allFail;
                values[RELIABILITY] *= 1 - allFail;
                values[COST] += part.cost() * units[index];
            }
        };
    }

    @Override
    public List<Purchase> rows(int[] units) {
        return IntStream.range(0, units.length)
                .mapToObj(index -> new Purchase(parts.get(index).name(), units[index]))
                .toList();
    }

    @Override
    public int[] genome(List<Purchase> rows) {
        List<String> names = parts.stream().map(Part::name).toList();
        int[] units = new int[parts.size()];
        for (int row = 0; row < rows.size(); row++) {
            Purchase purchase = rows.get(row);
            int index = names.indexOf(purchase.part());
            if (index < 0) {
                throw InputException.unknown("[" + row + "].part", "part", purchase.part(), names);
            }
            units[index] += purchase.units();
        }
        if (rows.size() != parts.size() || !encoding.isValid(units)) {
            throw new InputException("", "give one row, with 1 to maxUnits units, for each of " + names);
        }
        return units;
    }
}
