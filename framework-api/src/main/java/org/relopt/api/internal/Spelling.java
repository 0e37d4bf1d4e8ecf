package org.relopt.api.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a user probably meant. */
public final class Spelling {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_COMPARED = 100;

    private Spelling() {}

    /** The remedy for an unknown name: the nearest known one, or else a list of them. */
    public static String advice(String name, Iterable<String> known) {
        List<String> names = new ArrayList<>();
        known.forEach(names::add);
        Optional<String> meant = nearest(name, names).or(() -> onlyOneContaining(name, names));
        if (meant.isPresent()) {
            return "did you mean " + meant.get() + "?";
        }
        if (names.isEmpty()) {
            return "there are none to choose from";
        }
        int listed = Math.min(names.size(), MOST_LISTED);
        return "choose from " + String.join(", ", names.subList(0, listed))
                + (listed < names.size() ? " and " + (names.size() - listed) + " more" : "");
    }

    /** The known name that is a slip of the fingers away, whatever the case. */
    public static Optional<String> nearest(String name, Iterable<String> known) {
        String typed = name.toLowerCase(Locale.ROOT);
        int least = (typed.length() < 3 ? 0 : typed.length() < 7 ? 1 : 2) + 1;
        Optional<String> nearest = Optional.empty();
        for (String candidate : known) {
            if (typed.length() <= LONGEST_COMPARED && Math.abs(candidate.length() - typed.length()) < least) {
                int distance = distance(typed, candidate.toLowerCase(Locale.ROOT));
                if (distance < least) {
                    least = distance;
                    nearest = Optional.of(candidate);
                }
            }
        }
        return nearest;
    }

    private static Optional<String> onlyOneContaining(String name, List<String> known) {
        String typed = name.toLowerCase(Locale.ROOT);
        List<String> matches = known.stream()
                .filter(candidate -> candidate.toLowerCase(Locale.ROOT).contains(typed))
                .toList();
        return typed.length() >= 3 && matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String from, String to) {
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[from.length()][to.length()];
    }
}
