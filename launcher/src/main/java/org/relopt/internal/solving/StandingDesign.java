package org.relopt.internal.solving;

import java.util.List;
import java.util.Optional;
import org.relopt.api.Encoding;
import org.relopt.api.Goal;
import org.relopt.error.BadInputException;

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

    /** The design without rows, unless the model refuses it. */
    public static <G> Optional<G> nothingBought(OpenInstance<G> open) {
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
