package org.relopt.internal.check;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Draws designs from lists of options, so that each option is in one, as far as their number allows. */
final class Mixes {
    private static final int LEAST = 20;
    private static final int MOST = 500;
    private static final int MOST_IN_A_RUN = 100;

    private Mixes() {}

    /** No more options of one list than this are drawn. */
    static int mostSampled(Specimen<?> specimen) {
        return specimen.inRun ? MOST_IN_A_RUN : MOST;
    }

    /** Outside a run it gives every mix, if there are no more than {@code mostListed}. */
    static <T> void sample(Specimen<?> specimen, List<List<T>> lists, int mostListed, Consumer<List<T>> mix) {
        double mixes = lists.stream().mapToDouble(List::size).reduce(1, (product, size) -> product * size);
        if (lists.stream().anyMatch(List::isEmpty) || (mixes <= mostListed && !specimen.inRun)) {
            Lists.cartesianProduct(lists).forEach(mix);
            return;
        }
        Random random = new Random(1);
        List<List<T>> decks = lists.stream().<List<T>>map(ArrayList::new).toList();
        int longest = lists.stream().mapToInt(List::size).max().orElse(0);
        for (int draw = 0; draw < Math.max(LEAST, Math.min(longest, mostSampled(specimen))); draw++) {
            List<T> drawn = new ArrayList<>();
            for (List<T> deck : decks) {
                if (draw % deck.size() == 0) {
                    Collections.shuffle(deck, random);
                }
                drawn.add(deck.get(draw % deck.size()));
            }
            mix.accept(drawn);
        }
    }
}
