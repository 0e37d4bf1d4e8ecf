package org.relopt.kit.internal.diagram.network;

import java.util.List;
import org.relopt.kit.internal.diagram.network.NetworkPlan.Stage;
import org.relopt.kit.internal.diagram.table.Limits;

/**
 * Makes the levels of a network's decision diagram from the top (Hardy, Lucet and Limnios 2007). Two histories lead to
 * the same node when they leave the same state on the frontier, so no path is ever listed. Nodes 0 and 1 of each level
 * are failure and success.
 */
public final class FrontierSearch {
    /** The most states, as forecast, of a search whose levels are not stored. */
    private static final long MOST_PASSING = 250_000_000;

    private static final int MOST_AT_ONCE = 16_000_000;

    /** A forecast from fewer states is too rough, and they take little time. */
    private static final int FIRST_FORECAST = 2_000_000;

    private static final int FEWEST_TO_FORECAST = 20_000;

    private final List<Stage> stages;
    private final States states;
    private final boolean passing;
    private final int root;

    /** After each stage, the number of nodes on the frontier, with a little more for each remembered variable. */
    private final double[] breadths;

    private int done;
    private long total;

    /** Unless the levels are {@code stored}, a narrow network may have many more states. */
    public FrontierSearch(NetworkPlan plan, boolean stored) {
        stages = plan.stages;
        boolean narrow = PartitionStates.fits(plan.sweep);
        states = narrow ? new PartitionStates(plan.sweep) : new ReachStates(plan.sweep.width);
        passing = narrow && !stored;
        root = states.start(stages.get(0).steps().toArray(new Frontier.Step[0]));
        breadths = new double[stages.size()];
        for (int index = 1; index < breadths.length; index++) {
            breadths[index] = breadths[index - 1];
            for (Frontier.Step step : stages.get(index).steps()) {
                Frontier.Outlook outlook = step.outlook();
                breadths[index] = Long.bitCount(outlook.senders() | outlook.listeners())
                        + 0.3 * Long.bitCount(outlook.remembered());
            }
        }
    }

    public int root() {
        return root;
    }

    /** The number of nodes of the next level. */
    public int width() {
        return states.size() + 2;
    }

    /** Writes the children of the next level's nodes, from node 2 on. */
    public void advance(int[] ifFailed, int[] ifWorking) {
        Stage stage = stages.get(++done);
        states.advance(stage.flag(), stage.steps().toArray(new Frontier.Step[0]), ifFailed, ifWorking);
        total += states.size();
        double expected = states.size() > FEWEST_TO_FORECAST && total > FIRST_FORECAST ? forecast() : (double) total;
        if (!passing) {
            // The forecast may be too high, so only one of twice the limit counts.
            Limits.checkNodes(Math.max(total, (long) (expected / 2)));
        } else if (states.size() > MOST_AT_ONCE || expected > (total > Limits.MOST_NODES ? 2 : 1) * MOST_PASSING) {
            // A search that is well under way is given room to finish.
            throw Limits.tooLarge("250,000,000 states, or 16,000,000 at one link");
        }
    }

    /** The states so far and to come, if a frontier of breadth b has s^(b/B) of them, where this one has s and B. */
    private double forecast() {
        double forecast = (double) total;
        for (int index = done + 1; index < breadths.length; index++) {
            forecast += Math.pow(states.size(), breadths[index] / Math.max(1, breadths[done]));
        }
        return forecast;
    }
}
