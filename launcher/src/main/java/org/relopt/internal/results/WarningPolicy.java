package org.relopt.internal.results;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What becomes of warnings.
 *
 * @param listener hears each as it arises
 * @param strict whether they are refusals instead
 * @param standing those that belong to every run, as of a plugin that did not load; the listener has heard them
 */
public record WarningPolicy(Consumer<String> listener, boolean strict, List<String> standing) {
    /** For inner runs, whose caller has told the user what there is to tell. Their results still list the warnings. */
    public static final WarningPolicy QUIET = new WarningPolicy(warning -> {}, false, List.of());

    /** A log for one run, which starts with warnings that the listener has heard. */
    public WarningLog log(List<String> heard) {
        return new WarningLog(
                this, Stream.concat(standing.stream(), heard.stream()).toList());
    }
}
