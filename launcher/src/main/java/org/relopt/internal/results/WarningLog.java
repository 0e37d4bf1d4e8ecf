package org.relopt.internal.results;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.relopt.error.BadInputException;

/** The warnings of one run, each once and in the order in which they arose. Any number of threads may use it. */
public final class WarningLog implements Consumer<String> {
    private final WarningPolicy policy;
    private final Set<String> warnings;

    WarningLog(WarningPolicy policy, List<String> heard) {
        this.policy = policy;
        this.warnings = new LinkedHashSet<>(heard);
    }

    @Override
    public synchronized void accept(String warning) {
        if (warnings.add(warning) && !policy.strict()) {
            policy.listener().accept(warning);
        }
    }

    /** The warnings so far. Under a strict policy it refuses the input instead, and names them all. */
    public synchronized List<String> settle() {
        if (policy.strict() && !warnings.isEmpty()) {
            throw new BadInputException(String.join("\n", warnings) + "\n--strict refuses input that causes "
                    + (warnings.size() == 1 ? "a warning; mend it" : "warnings; mend them")
                    + ", or run without --strict");
        }
        return List.copyOf(warnings);
    }
}
