package org.relopt.internal.results;

import java.util.List;
import org.relopt.solve.Design;
import org.relopt.solve.Front;
import org.relopt.solve.Status;

/** What {@code front} returns. {@link Front} says what its components mean. */
public record TradeOff(
        Subject subject,
        Effort effort,
        Status status,
        List<String> trade,
        List<Design> points,
        int provedPoints,
        List<String> methods,
        List<String> warnings)
        implements Front, SearchOutcome {

    private record Found(
            List<String> trade, boolean exact, int provedPoints, List<DesignDocument> points, List<String> methods) {}

    /** This with all the warnings of its run. */
    public TradeOff with(List<String> all) {
        return new TradeOff(subject, effort, status, trade, points, provedPoints, methods, all);
    }

    @Override
    public Record document() {
        List<DesignDocument> designs = points.stream().map(DesignDocument::of).toList();
        return SearchDocument.of(this, new Found(trade, status == Status.OPTIMAL, provedPoints, designs, methods));
    }
}
