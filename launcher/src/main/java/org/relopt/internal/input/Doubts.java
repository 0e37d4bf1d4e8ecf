package org.relopt.internal.input;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Warns of each thing once, at the first of the rows that have it. */
final class Doubts {
    private final Consumer<String> warnings;
    private final Set<String> said = new HashSet<>();

    Doubts(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    void warn(Figure figure, String message) {
        if (said.add(figure.name() + message)) {
            warnings.accept(figure.node().place() + ": " + figure.name() + ": " + message);
        }
    }
}
