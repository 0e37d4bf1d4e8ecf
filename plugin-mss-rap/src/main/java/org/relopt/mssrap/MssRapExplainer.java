package org.relopt.mssrap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.relopt.api.Explainer;
import org.relopt.api.TooLargeException;
import org.relopt.api.explain.Diagram;
import org.relopt.api.explain.PartRisk;
import org.relopt.api.explain.Table;

/** The bottleneck, the availability at each level of demand, and the distribution of the capacity. */
final class MssRapExplainer implements Explainer<int[]> {
    private static final int MOST_CAPACITY_ROWS = 10_000;

    private final Plant plant;

    /** What a design's availability owes to one bank. */
    private record Share(String subsystem, double ownFailure, double failureIfPerfect) {}

    /** Looks at a bank, given the capacity of all the others in series. */
    private interface BankView {
        void see(Bank bank, Distribution others);
    }

    MssRapExplainer(Plant plant) {
        this.plant = plant;
    }

    @Override
    public List<Table> tables(int[] genome) {
        return List.of(bottleneck(genome), levels(genome), capacities(genome));
    }

    private long units(int[] genome, int position) {
        return (long) genome[position] + plant.versions[position].component.installed();
    }

    /** A bank's capacity up to a ceiling, less one unit at a position unless that is -1. */
    private Distribution capacity(Bank bank, int[] genome, long ceiling, int lacking) {
        Convolver convolver = new Convolver(ceiling);
        Distribution capacity = Distribution.certain(0);
        for (int position = bank.from(); position < bank.to(); position++) {
            convolver.add(
                    capacity, plant.versions[position].unit, units(genome, position) - (position == lacking ? 1 : 0));
        }
        return capacity;
    }

    private static Distribution lesser(Distribution first, Distribution second) {
        Distribution lesser = new Distribution();
        lesser.setLesser(first, second);
        return lesser;
    }

    private Distribution inSeries(int from, int to, int[] genome, long ceiling) {
        Distribution system = Distribution.certain(ceiling);
        for (int bank = from; bank < to; bank++) {
            system = lesser(system, capacity(plant.banks[bank], genome, ceiling, -1));
        }
        return system;
    }

    private void viewEachBank(int[] genome, BankView view) {
        viewBanks(0, plant.banks.length, Distribution.certain(plant.load.peak()), genome, view);
    }

    /** Halving the banks keeps only a logarithmic number of distributions at once. */
    private void viewBanks(int from, int to, Distribution outside, int[] genome, BankView view) {
        if (to - from == 1) {
            view.see(plant.banks[from], outside);
            return;
        }
        int middle = (from + to) / 2;
        viewBanks(from, middle, lesser(outside, inSeries(middle, to, genome, plant.load.peak())), genome, view);
        viewBanks(middle, to, lesser(outside, inSeries(from, middle, genome, plant.load.peak())), genome, view);
    }

    private double unavailability(Distribution capacity) {
        double[] values = new double[Plant.FIRST_RESOURCE];
        plant.load.measure(capacity, values);
        return values[Plant.UNAVAILABILITY];
    }

    private Table bottleneck(int[] genome) {
        List<Share> shares = new ArrayList<>();
        viewEachBank(
                genome,
                (bank, others) -> shares.add(new Share(
                        bank.name(),
                        unavailability(capacity(bank, genome, plant.load.peak(), -1)),
                        unavailability(others))));
        shares.sort(Comparator.comparingDouble(Share::ownFailure).reversed());
        Table table = new Table(
                "bottleneck",
                "Unavailability of each subsystem",
                "subsystem",
                "unavailability",
                "systemUnavailabilityIfPerfect");
        shares.forEach(share -> table.add(share.subsystem, share.ownFailure, share.failureIfPerfect));
        Share worst = shares.get(0);
        return table.chart(Table.Chart.BARS)
                .note(
                        worst.ownFailure == 0
                                ? "No subsystem ever falls short of the demand."
                                : "The bottleneck is '" + worst.subsystem
                                        + "': it falls short of the demand most often.");
    }

    private Table levels(int[] genome) {
        TreeMap<Double, Long> ticks = new TreeMap<>();
        plant.instance.demand().forEach(step -> ticks.put(step.level(), plant.grid.ticks(step.level())));
        long[] thresholds = ticks.values().stream().mapToLong(Long::longValue).toArray();
        double[] success = new double[thresholds.length];
        double[] failure = new double[thresholds.length];
        inSeries(0, plant.banks.length, genome, thresholds[thresholds.length - 1])
                .tails(thresholds, success, 0, failure, 0);
        Table table =
                new Table("levels", "Availability at each level of demand", "level", "availability", "unavailability");
        int row = 0;
        for (double level : ticks.keySet()) {
            table.add(level, success[row], failure[row]);
            row++;
        }
        return table.chart(Table.Chart.LINE);
    }

    private Table capacities(int[] genome) {
        String note = "The system's capacity is that of its weakest subsystem.";
        Distribution system;
        try {
            system = inSeries(0, plant.banks.length, genome, CapacityGrid.MOST_TICKS);
        } catch (TooLargeException tooManyAboveThePeak) {
            system = inSeries(0, plant.banks.length, genome, plant.load.peak());
            note += " Capacities above the peak demand are counted as the peak.";
        }
        int pooled = (system.size - 1) / MOST_CAPACITY_ROWS + 1;
        if (pooled > 1) {
            note += " Each row pools " + pooled + " capacities, from the one shown upwards.";
        }
        double[] atLeast = new double[system.size + 1];
        for (int state = system.size - 1; state >= 0; state--) {
            atLeast[state] = Math.min(1, atLeast[state + 1] + system.mass[state]);
        }
        Table table = new Table("capacity", "Distribution of the capacity", "capacity", "probability", "atLeast");
        for (int first = 0; first < system.size; first += pooled) {
            double probability = 0;
            for (int state = first; state < Math.min(system.size, first + pooled); state++) {
                probability += system.mass[state];
            }
            table.add(plant.grid.amount(system.capacity(first)), probability, atLeast[first]);
        }
        return table.chart(Table.Chart.STEMS).note(note);
    }

    /** A part is one unit of a version. It has failed when it is below its full capacity. */
    @Override
    public List<PartRisk> parts(int[] genome) {
        List<PartRisk> parts = new ArrayList<>();
        viewEachBank(genome, (bank, others) -> {
            for (int position = bank.from(); position < bank.to(); position++) {
                if (units(genome, position) > 0) {
                    parts.add(risk(
                            bank,
                            plant.versions[position],
                            capacity(bank, genome, plant.load.peak(), position),
                            others));
                }
            }
        });
        return parts;
    }

    private PartRisk risk(Bank bank, Version version, Distribution restOfBank, Distribution otherBanks) {
        Distribution unit = version.unit;
        long full = plant.grid.ticks(version.fullCapacity());
        double failure = unit.misses(full);
        Distribution failed = failure == 0 ? Distribution.certain(0) : new Distribution();
        for (int state = 0; state < unit.size && unit.capacity(state) < full; state++) {
            failed.append(unit.capacity(state), unit.mass[state] / failure);
        }
        return new PartRisk(
                bank.name() + ": one unit of version " + version.name(),
                failure,
                unavailabilityWith(failed, restOfBank, otherBanks),
                unavailabilityWith(Distribution.certain(full), restOfBank, otherBanks));
    }

    private double unavailabilityWith(Distribution unit, Distribution restOfBank, Distribution otherBanks) {
        Distribution whole = restOfBank.copy();
        plant.newConvolver().add(whole, unit, 1);
        return unavailability(lesser(whole, otherBanks));
    }

    @Override
    public Optional<Diagram> diagram(int[] genome) {
        List<Diagram.Node> nodes = new ArrayList<>();
        nodes.add(new Diagram.Node("supply", List.of(), true));
        for (Bank bank : plant.banks) {
            List<String> contents = new ArrayList<>();
            for (int position = bank.from(); position < bank.to(); position++) {
                Version version = plant.versions[position];
                int installed = version.component.installed();
                if (units(genome, position) > 0) {
                    contents.add(units(genome, position) + " × version " + version.name()
                            + (installed > 0 ? " (" + installed + " installed)" : ""));
                }
            }
            nodes.add(new Diagram.Node(bank.name(), contents, false));
        }
        nodes.add(new Diagram.Node("demand", List.of(), true));
        List<Diagram.Link> links = new ArrayList<>();
        for (int node = 1; node < nodes.size(); node++) {
            links.add(new Diagram.Link(node - 1, node, "", true));
        }
        return Optional.of(new Diagram(nodes, links));
    }

    @Override
    public Optional<Table> billOfMaterials(int[] genome) {
        List<String> columns = new ArrayList<>(List.of("subsystem", "version", "units", "installed", "unitCapacity"));
        plant.resources()
                .mapToObj(resource -> plant.metrics.get(resource).name())
                .forEach(name -> columns.add(columns.contains(name) ? name + " (resource)" : name));
        Table table = new Table("billOfMaterials", "Bill of materials", columns.toArray(String[]::new));
        for (int position = 0; position < genome.length; position++) {
            Version version = plant.versions[position];
            int bought = genome[position];
            if (units(genome, position) > 0) {
                Stream<Object> line = Stream.of(
                        version.component.subsystem(),
                        version.name(),
                        bought,
                        version.component.installed(),
                        version.fullCapacity());
                table.add(Stream.concat(line, plant.resources().mapToObj(resource -> version.use(resource, bought)))
                        .toArray());
            }
        }
        return Optional.of(table.note("Resources are for the units bought, after discounts."));
    }
}
