package org.relopt.internal.explain;

import java.util.List;
import java.util.Locale;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.solve.Design;

/**
 * The single changes to a design that are worth knowing of.
 *
 * @param examined how many changed designs were evaluated, counting those with equal metrics once
 * @param complete whether those were all that one move of the encoding reaches
 */
public record Changes(List<Group> groups, int examined, boolean complete) {
    static final String BETTER = "better";

    /** The best changes by one criterion. {@code kind} is its key in JSON. */
    public record Group(String kind, String title, List<Change> changes) {}

    static <G> Changes of(OpenInstance<G> open, G genome, Design design, List<String> omissions) {
        if (isSearchable(open, genome)) {
            return around(open, genome, open);
        }
        // A model may narrow its search space by the limits, and moves are defined only inside it.
        Goal unlimited = open.instance().goal();
        for (Limit limit : open.goal().limits()) {
            unlimited = unlimited.without(limit.metric());
        }
        return around(OpenInstance.of(open.instance().withGoal(unlimited)), design, open, omissions);
    }

    private static <G> Changes around(
            OpenInstance<G> space, Design design, OpenInstance<?> asked, List<String> omissions) {
        G genome = space.genome(design.rows());
        if (isSearchable(space, genome)) {
            return around(space, genome, asked);
        }
        omissions.add("No changes were tried, because the design lies outside the space that the model searches.");
        return new Changes(List.of(), 0, false);
    }

    private static <G> Changes around(OpenInstance<G> space, G genome, OpenInstance<?> asked) {
        return space.ask(() -> {
            Neighbourhood<G> neighbourhood = new Neighbourhood<>(space, genome, asked.ranking());
            List<Group> groups = new ChangePicker(neighbourhood, asked.problem().metrics(), asked.ranking()).pick();
            return new Changes(groups, neighbourhood.members().size(), neighbourhood.isComplete());
        });
    }

    private static <G> boolean isSearchable(OpenInstance<G> open, G genome) {
        return open.ask(() -> open.problem().encoding().isValid(genome));
    }

    /** What was tried, and whether any of it helps. */
    public String summary() {
        if (examined == 0) {
            return complete ? "The design admits no single change." : "No single change was evaluated.";
        }
        boolean better = groups.stream().anyMatch(group -> group.kind().equals(BETTER));
        return String.format(
                Locale.ROOT,
                "%s single change %s the design (%,d distinct outcome%s).",
                better ? "At least one" : "No",
                complete ? "improves" : "in a sample improves",
                examined,
                examined == 1 ? "" : "s");
    }
}
