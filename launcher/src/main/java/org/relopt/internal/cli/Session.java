package org.relopt.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.relopt.internal.study.running.Secrets;

/**
 * The user's side of a running command.
 *
 * @param arguments the command line, from the command's name on
 */
record Session(Terminal terminal, List<String> arguments) {
    /** With the command line as it may be written down: what these options give as NAME=VALUE has no secrets. */
    Session masked(Secrets secrets, List<String> options) {
        List<String> shown = new ArrayList<>();
        String previous = "";
        for (String word : arguments) {
            int start = options.contains(previous)
                    ? 0
                    : options.stream().anyMatch(option -> word.startsWith(option + "=")) ? word.indexOf('=') + 1 : -1;
            int value = start < 0 ? 0 : word.indexOf('=', start) + 1;
            shown.add(
                    value == 0
                            ? word
                            : word.substring(0, value)
                                    + secrets.mask(word.substring(start, value - 1), word.substring(value)));
            previous = word;
        }
        return new Session(terminal, shown);
    }
}
