package org.relopt.optimizer.exhaustive;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.relopt.api.Candidate;
import org.relopt.api.Encoding;
import org.relopt.api.Enumerable;
import org.relopt.api.Search;
import org.relopt.api.Worker;

/** One pass over a listing, in rounds of consecutive blocks whose sizes depend on neither threads nor time. */
final class Sweep<G> {
    private static final int BLOCKS = 32;
    private static final int FIRST_BLOCK_SIZE = 8;
    private static final int LARGEST_BLOCK_SIZE = 4096;

    private final Search<G> search;
    private final Encoding<G> encoding;
    private final Enumerable<G> listing;
    private final List<G> blockStarts = new ArrayList<>();
    private final AtomicInteger unfinishedBlocks = new AtomicInteger();
    private final G upcoming;
    private boolean listedAll;

    Sweep(Search<G> search) {
        this.search = search;
        this.encoding = search.problem().encoding();
        this.listing = encoding.enumerable().orElseThrow();
        this.upcoming = encoding.create();
    }

    void run() {
        listing.first(upcoming);
        int wantedSize = FIRST_BLOCK_SIZE;
        while (!listedAll && unfinishedBlocks.get() == 0 && !search.isOver()) {
            // Every block must fit its task's share of the evaluations left.
            long left = Math.max(1, search.evaluationsLeft());
            int blocks = (int) Math.min(BLOCKS, left);
            int size = (int) Math.min(wantedSize, left / blocks);
            markBlocks(blocks, size);
            unfinishedBlocks.set(blockStarts.size());
            search.parallel(blockStarts.size(), worker -> evaluateBlock(worker, size));
            wantedSize = Math.min(2 * wantedSize, LARGEST_BLOCK_SIZE);
        }
        if (listedAll && unfinishedBlocks.get() == 0) {
            search.prove();
        }
    }

    private void markBlocks(int blocks, int size) {
        blockStarts.clear();
        while (blockStarts.size() < blocks && !listedAll) {
            blockStarts.add(encoding.copyOf(upcoming));
            for (int design = 0; design < size && !listedAll; design++) {
                listedAll = !listing.next(upcoming);
            }
        }
    }

    private void evaluateBlock(Worker<G> worker, int size) {
        Candidate<G> candidate = search.newCandidate();
        encoding.copy(blockStarts.get(worker.index()), candidate.genome());
        int design = 0;
        do {
            if (!worker.evaluate(candidate)) {
                return;
            }
        } while (++design < size && listing.next(candidate.genome()));
        unfinishedBlocks.decrementAndGet();
    }
}
