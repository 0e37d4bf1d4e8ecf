package org.relopt.internal.solving;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.relopt.api.Encoding;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.TooLargeException;
import org.relopt.error.BadInputException;
import org.relopt.error.PluginException;
import org.relopt.internal.input.Records;
import org.relopt.solve.Design;

/** The system as it stands: nothing bought, or else the only design that the instance allows. */
public final class StandingDesign {
    private StandingDesign() {}

    /** Refuses an instance that leaves a choice. */
    public static <G> G of(OpenInstance<G> open) {
        return nothingBought(open)
                .or(() -> onlyDesign(withoutLimits(open)).map(open::genome))
                .orElseThrow(() -> new BadInputException(open.instance().source()
                        + " leaves a choice of designs, and is no complete system as it stands;"
                        + " name a design with --design FILE, or find one with `relopt solve`"));
    }

    public static <G> List<? extends Record> rows(OpenInstance<G> open) {
        G genome = of(open);
        return open.ask(() -> open.problem().rows(genome));
    }

    /**
     * The design with nothing bought, if something is there already: the system has a chance to work, or a row of the
     * instance counts {@code installed} units. It has the same metrics as the design that it is to stand beside.
     */
    public static <G> Optional<Design> whereInstalled(OpenInstance<G> open, Design proposed) {
        Set<Metric> wanted = new LinkedHashSet<>(open.problem().metrics());
        wanted.removeIf(metric -> !proposed.metrics().containsKey(metric.name()));
        boolean installed = countsInstalled(open.instance().fields());
        if (!installed && wanted.stream().noneMatch(metric -> metric.kind() == Metric.Kind.SUCCESS)) {
            return Optional.empty();
        }
        try {
            return nothingBought(open)
                    .map(genome -> proposed.rows().isEmpty()
                            ? proposed
                            : open.evaluate(List.of(genome), wanted).get(0))
                    .filter(design -> installed || mayWork(design, wanted));
        } catch (TooLargeException | BadInputException | PluginException noSuchDesign) {
            // A model need not expect a design without rows, and the answer stands without it.
            return Optional.empty();
        }
    }

    private static boolean mayWork(Design design, Set<Metric> metrics) {
        return metrics.stream()
                .anyMatch(metric -> metric.kind() == Metric.Kind.SUCCESS && design.metric(metric.name()) > 0);
    }

    private static boolean countsInstalled(Object tree) {
        if (tree instanceof Record record) {
            return countsInstalled(Records.toTree(record));
        }
        if (tree instanceof Map<?, ?> fields) {
            return (fields.get("installed") instanceof Number units && units.doubleValue() > 0)
                    || fields.values().stream().anyMatch(StandingDesign::countsInstalled);
        }
        return tree instanceof List<?> rows && rows.stream().anyMatch(StandingDesign::countsInstalled);
    }

    /** The design without rows, unless the model refuses it. */
    private static <G> Optional<G> nothingBought(OpenInstance<G> open) {
        try {
            return Optional.of(open.genome(List.of()));
        } catch (BadInputException incomplete) {
            return Optional.empty();
        }
    }

    /** Limits may narrow the search space to one design of several. */
    private static OpenInstance<?> withoutLimits(OpenInstance<?> open) {
        return open.goal().limits().isEmpty()
                ? open
                : OpenInstance.of(open.instance().withGoal(Goal.none()));
    }

    private static <G> Optional<List<? extends Record>> onlyDesign(OpenInstance<G> open) {
        return open.ask(() -> {
            Encoding<G> encoding = open.problem().encoding();
            G genome = encoding.create();
            return encoding.enumerable().flatMap(listing -> {
                listing.first(genome);
                List<? extends Record> rows = open.problem().rows(genome);
                return listing.next(genome) ? Optional.empty() : Optional.of(rows);
            });
        });
    }
}
