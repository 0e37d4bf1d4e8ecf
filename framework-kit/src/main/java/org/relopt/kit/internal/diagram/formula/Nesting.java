package org.relopt.kit.internal.diagram.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.relopt.api.structure.Block;

/** Copes with blocks that are nested deeper than an ordinary stack allows. */
public final class Nesting {
    private static final int SHALLOW = 200;
    private static final long BYTES_PER_ITEM = 1024;

    private Nesting() {}

    /** Each distinct block within this one, parts before their users. */
    public static List<Block> bottomUp(Block top) {
        List<Block> order = new ArrayList<>();
        Set<Block> met = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Block> path = new ArrayDeque<>(List.of(top));
        Deque<Iterator<Block>> rest = new ArrayDeque<>(List.of(top.parts().iterator()));
        while (!path.isEmpty()) {
            if (rest.element().hasNext()) {
                Block part = rest.element().next();
                if (met.add(part)) {
                    path.push(part);
                    rest.push(part.parts().iterator());
                }
            } else {
                rest.pop();
                order.add(path.pop());
            }
        }
        return order;
    }

    /** The number of blocks and of their uses, which no recursion over them can exceed. */
    public static int items(Block top) {
        int items = 0;
        for (Block block : bottomUp(top)) {
            items += 1 + block.parts().size();
        }
        return items;
    }

    /** Runs a recursion over so many items, if need be on a thread whose stack has room for them all. */
    public static <T> T recurse(int items, Supplier<T> work) {
        if (items <= SHALLOW) {
            return work.get();
        }
        long bytes = Math.min(1L << 30, (1L << 20) + BYTES_PER_ITEM * items);
        try {
            return CompletableFuture.supplyAsync(work, task -> {
                        Thread thread = new Thread(null, task, "relopt-diagram", bytes);
                        thread.setDaemon(true);
                        thread.start();
                    })
                    .join();
        } catch (CompletionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        }
    }
}
