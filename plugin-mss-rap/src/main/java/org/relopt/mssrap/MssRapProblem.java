package org.relopt.mssrap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.relopt.api.Branching;
import org.relopt.api.Evaluator;
import org.relopt.api.Explainer;
import org.relopt.api.Goal;
import org.relopt.api.InputException;
import org.relopt.api.Metric;
import org.relopt.api.Problem;
import org.relopt.api.Series;
import org.relopt.api.Simulator;
import org.relopt.api.encoding.IntegerVector;

/** An instance ready for search: its encoding, its designs as rows, and its capabilities. */
final class MssRapProblem implements Problem<int[], Purchase> {
    private final Plant plant;
    private final IntegerVector encoding;
    private final MssRapBranching branching;

    MssRapProblem(Plant plant, Goal goal) {
        this.plant = plant;
        IntegerVector.Builder vector = IntegerVector.builder();
        for (Bank bank : plant.banks) {
            vector.group(bank.fewest(), bank.most(), plant.instance.mixing());
            for (int position = bank.from(); position < bank.to(); position++) {
                vector.count(0, plant.mostUnits[position], plant.versions[position].fullCapacity());
            }
            vector.endGroup();
        }
        encoding = vector.build();
        branching = new MssRapBranching(plant, goal);
    }

    @Override
    public List<Metric> metrics() {
        return plant.metrics;
    }

    @Override
    public IntegerVector encoding() {
        return encoding;
    }

    @Override
    public Evaluator<int[]> evaluator(Set<Metric> wanted) {
        return new MssRapEvaluator(plant, wanted);
    }

    @Override
    public List<Purchase> rows(int[] genome) {
        List<Purchase> rows = new ArrayList<>();
        for (Bank bank : plant.banks) {
            for (int position = bank.from(); position < bank.to(); position++) {
                if (genome[position] > 0) {
                    rows.add(new Purchase(bank.name(), plant.versions[position].name(), genome[position]));
                }
            }
        }
        return rows;
    }

    @Override
    public int[] genome(List<Purchase> rows) {
        Map<String, Map<String, Integer>> positions = new LinkedHashMap<>();
        for (int position = 0; position < plant.versions.length; position++) {
            Version version = plant.versions[position];
            positions
                    .computeIfAbsent(version.component.subsystem(), name -> new LinkedHashMap<>())
                    .put(version.name(), position);
        }
        int[] genome = new int[plant.versions.length];
        boolean[] listed = new boolean[genome.length];
        for (int row = 0; row < rows.size(); row++) {
            Purchase purchase = rows.get(row);
            int position = position(purchase, "[" + row + "]", positions);
            String what = "version '" + purchase.version() + "' of subsystem '" + purchase.subsystem() + "'";
            if (listed[position]) {
                throw new InputException("[" + row + "].version", what + " is listed twice; put its units in one row");
            }
            int most = plant.versions[position].component.maxUnits();
            if (purchase.units() < 0 || purchase.units() > most) {
                throw new InputException(
                        "[" + row + "].units",
                        purchase.units() + " units of " + what + " cannot be bought; buy from 0 to its maxUnits, "
                                + most);
            }
            listed[position] = true;
            genome[position] = purchase.units();
        }
        for (Bank bank : plant.banks) {
            checkUnits(bank, genome);
        }
        return genome;
    }

    private static int position(Purchase purchase, String path, Map<String, Map<String, Integer>> positions) {
        Map<String, Integer> versions = positions.get(purchase.subsystem());
        if (versions == null) {
            throw InputException.unknown(path + ".subsystem", "subsystem", purchase.subsystem(), positions.keySet());
        }
        Integer position = versions.get(purchase.version());
        if (position == null) {
            throw InputException.unknown(path + ".version", "version", purchase.version(), versions.keySet());
        }
        return position;
    }

    private void checkUnits(Bank bank, int[] genome) {
        long units = 0;
        List<String> bought = new ArrayList<>();
        for (int position = bank.from(); position < bank.to(); position++) {
            units += genome[position];
            if (genome[position] > 0) {
                bought.add(plant.versions[position].name());
            }
        }
        String buys = "the design buys " + units + " units for subsystem '" + bank.name() + "'";
        if (units < bank.fewest()) {
            throw new InputException("", buys + "; buy at least " + bank.fewest() + " to reach its minUnits");
        }
        if (bank.overflows(units)) {
            throw new InputException("", buys + "; buy at most " + bank.most() + " to stay within its maxUnits");
        }
        if (!plant.instance.mixing() && bought.size() > 1) {
            throw new InputException("", buys + " in versions " + bought + ", but mixing is false; buy one version");
        }
    }

    @Override
    public Optional<Branching<int[]>> branching() {
        return Optional.of(branching);
    }

    @Override
    public Optional<Series<int[]>> series() {
        return Optional.of(new MssRapSeries(plant));
    }

    @Override
    public Optional<Explainer<int[]>> explainer() {
        return Optional.of(new MssRapExplainer(plant));
    }

    @Override
    public Optional<Simulator<int[]>> simulator() {
        return Optional.of(new MssRapSimulator(plant));
    }
}
