package org.relopt.mssrap.internal.explain;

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
import org.relopt.api.explain.Schematic;
import org.relopt.api.explain.Table;
import org.relopt.kit.internal.catalog.Subsystem;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.mssrap.internal.capacity.CapacityGrid;
import org.relopt.mssrap.internal.capacity.Convolver;
import org.relopt.mssrap.internal.capacity.Distribution;
import org.relopt.mssrap.internal.capacity.Losses;
import org.relopt.mssrap.internal.evaluate.Plant;

/** The bottleneck, the availability at each level of demand, and the distribution of the capacity. */
public final class MssRapExplainer implements Explainer<int[]> {
    private static final int MOST_CAPACITY_ROWS = 10_000;

    private final Plant plant;

    /** What a design's availability owes to one subsystem. */
    private record Share(String subsystem, double ownFailure, double failureIfPerfect) {}

    /** Looks at a subsystem, given the capacity of all the others in series. */
    private interface View {
        void see(Subsystem subsystem, Distribution others);
    }

    public MssRapExplainer(Plant plant) {
        this.plant = plant;
    }

    @Override
    public List<Table> tables(int[] genome) {
        return List.of(bottleneck(genome), levels(genome), capacities(genome));
    }

    /** A subsystem's capacity up to a ceiling, less one unit at a position unless that is -1. */
    private Distribution capacity(Subsystem subsystem, int[] genome, long ceiling, int lacking) {
        Convolver convolver = new Convolver(ceiling);
        Distribution capacity = Distribution.certain(0);
        for (Version version : subsystem.versions()) {
            convolver.add(
                    capacity,
                    plant.unit(version).ticks(),
                    Plant.count(version, genome) - (version.position == lacking ? 1 : 0));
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
        for (int subsystem = from; subsystem < to; subsystem++) {
            system = lesser(system, capacity(plant.catalog.subsystems.get(subsystem), genome, ceiling, -1));
        }
        return system;
    }

    private void viewEach(int[] genome, View view) {
        viewRange(0, plant.catalog.subsystems.size(), Distribution.certain(plant.load.peak()), genome, view);
    }

    /** Halving the subsystems keeps only a logarithmic number of distributions at once. */
    private void viewRange(int from, int to, Distribution outside, int[] genome, View view) {
        if (to - from == 1) {
            view.see(plant.catalog.subsystems.get(from), outside);
            return;
        }
        int middle = (from + to) / 2;
        viewRange(from, middle, lesser(outside, inSeries(middle, to, genome, plant.load.peak())), genome, view);
        viewRange(middle, to, lesser(outside, inSeries(from, middle, genome, plant.load.peak())), genome, view);
    }

    private double unavailability(Distribution capacity) {
        double[] values = new double[Losses.METRICS.size()];
        plant.load.measure(capacity, values);
        return values[Losses.UNAVAILABILITY];
    }

    private Table bottleneck(int[] genome) {
        List<Share> shares = new ArrayList<>();
        viewEach(
                genome,
                (subsystem, others) -> shares.add(new Share(
                        subsystem.name(),
                        unavailability(capacity(subsystem, genome, plant.load.peak(), -1)),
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
                .series(List.of("unavailability"))
                .note(
                        worst.ownFailure == 0
                                ? "No subsystem ever falls short of the demand."
                                : "The bottleneck is '" + worst.subsystem
                                        + "': it falls short of the demand most often.");
    }

    private Table levels(int[] genome) {
        TreeMap<Double, Long> ticks = new TreeMap<>();
        plant.instance.demand().forEach(step -> ticks.put(step.level(), plant.grid.threshold(step.level())));
        long[] thresholds = ticks.values().stream().mapToLong(Long::longValue).toArray();
        double[] success = new double[thresholds.length];
        double[] failure = new double[thresholds.length];
        inSeries(0, plant.catalog.subsystems.size(), genome, thresholds[thresholds.length - 1])
                .tails(thresholds, success, 0, failure, 0);
        Table table =
                new Table("levels", "Availability at each level of demand", "level", "availability", "unavailability");
        int row = 0;
        for (double level : ticks.keySet()) {
            table.add(level, success[row], failure[row]);
            row++;
        }
        return table.chart(Table.Chart.LINE).inUnitOf("level", "demand.level");
    }

    private Table capacities(int[] genome) {
        String note = "The system's capacity is that of its weakest subsystem.";
        Distribution system;
        try {
            system = inSeries(0, plant.catalog.subsystems.size(), genome, CapacityGrid.MOST_TICKS);
        } catch (TooLargeException tooManyAboveThePeak) {
            system = inSeries(0, plant.catalog.subsystems.size(), genome, plant.load.peak());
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
        return table.chart(Table.Chart.STEMS)
                .inUnitOf("capacity", "demand.level")
                .note(note);
    }

    /** A part is one unit of a version. It has failed when it is below its full capacity. */
    @Override
    public List<PartRisk> parts(int[] genome) {
        List<PartRisk> parts = new ArrayList<>();
        viewEach(genome, (subsystem, others) -> {
            for (Version version : subsystem.versions()) {
                if (Plant.count(version, genome) > 0) {
                    parts.add(risk(
                            subsystem,
                            version,
                            capacity(subsystem, genome, plant.load.peak(), version.position),
                            others));
                }
            }
        });
        return parts;
    }

    private PartRisk risk(Subsystem subsystem, Version version, Distribution restOfOwn, Distribution others) {
        Distribution unit = plant.unit(version).ticks();
        long full = plant.grid.ticks(plant.unit(version).fullCapacity());
        double failure = unit.misses(full);
        Distribution failed = failure == 0 ? Distribution.certain(0) : new Distribution();
        for (int state = 0; state < unit.size && unit.capacity(state) < full; state++) {
            failed.append(unit.capacity(state), unit.mass[state] / failure);
        }
        return new PartRisk(
                subsystem.name() + ": one unit of version " + version.name().orElseThrow(),
                failure,
                unavailabilityWith(failed, restOfOwn, others),
                unavailabilityWith(Distribution.certain(full), restOfOwn, others));
    }

    private double unavailabilityWith(Distribution unit, Distribution restOfOwn, Distribution others) {
        Distribution whole = restOfOwn.copy();
        plant.newConvolver().add(whole, unit, 1);
        return unavailability(lesser(whole, others));
    }

    @Override
    public Optional<Diagram> diagram(int[] genome) {
        List<Diagram.Node> nodes = new ArrayList<>();
        nodes.add(new Diagram.Node("supply", List.of(), true));
        for (Subsystem subsystem : plant.catalog.subsystems) {
            List<String> contents = new ArrayList<>();
            for (Version version : subsystem.versions()) {
                int installed = version.installed();
                if (Plant.count(version, genome) > 0) {
                    contents.add(Plant.count(version, genome) + " × version "
                            + version.name().orElseThrow() + (installed > 0 ? " (" + installed + " installed)" : ""));
                }
            }
            nodes.add(new Diagram.Node(subsystem.name(), contents, false));
        }
        nodes.add(new Diagram.Node("demand", List.of(), true));
        List<Diagram.Link> links = new ArrayList<>();
        for (int node = 1; node < nodes.size(); node++) {
            links.add(new Diagram.Link(node - 1, node, "", true));
        }
        return Optional.of(new Diagram(nodes, links));
    }

    @Override
    public Optional<Schematic> schematic(int[] genome) {
        return Optional.of(new PlantSchematic(plant, genome).draw());
    }

    @Override
    public Optional<Table> billOfMaterials(int[] genome) {
        List<String> columns = new ArrayList<>(List.of("subsystem", "version", "units", "installed", "unitCapacity"));
        plant.catalog
                .resources()
                .mapToObj(resource -> plant.catalog.metrics.get(resource).name())
                .forEach(name -> columns.add(columns.contains(name) ? name + " (resource)" : name));
        Table table = new Table("billOfMaterials", "Bill of materials", columns.toArray(String[]::new));
        for (Version version : plant.catalog.versions) {
            int bought = genome[version.position];
            if (Plant.count(version, genome) > 0) {
                Stream<Object> line = Stream.of(
                        version.offer.subsystem(),
                        version.name().orElseThrow(),
                        bought,
                        version.installed(),
                        plant.unit(version).fullCapacity());
                table.add(Stream.concat(
                                line, plant.catalog.resources().mapToObj(resource -> version.use(resource, bought)))
                        .toArray());
            }
        }
        return Optional.of(table.inUnitOf("unitCapacity", "demand.level")
                .note("Resources are for the units bought, after discounts."));
    }
}
