package org.relopt.spark;

import java.util.ArrayList;
import java.util.List;

/** Java options in one text. Spark splits them as a shell does, with a parser that is not public. */
final class Options {
    private Options() {}

    /** @throws IllegalArgumentException if a quote is not closed */
    static List<String> split(String text) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        char quote = 0;
        boolean escaped = false;
        for (int index = 0; index < text.length(); index++) {
            char next = text.charAt(index);
            if (escaped) {
                word.append(next);
                escaped = false;
            } else if (next == '\\' && quote != '\'') {
                escaped = true;
            } else if (quote == 0 ? next == '"' || next == '\'' : next == quote) {
                quote = quote == 0 ? next : 0;
            } else if (quote == 0 && Character.isWhitespace(next)) {
                words.add(word.toString());
                word.setLength(0);
            } else {
                word.append(next);
            }
        }
        if (quote != 0) {
            throw new IllegalArgumentException("A quote is not closed");
        }
        words.add(word.toString());
        return words.stream().filter(one -> !one.isEmpty()).toList();
    }
}
