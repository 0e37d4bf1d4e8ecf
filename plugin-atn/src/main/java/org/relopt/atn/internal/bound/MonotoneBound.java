package org.relopt.atn.internal.bound;

import static org.relopt.atn.internal.evaluate.Propagator.RELIABILITY;
import static org.relopt.atn.internal.evaluate.Propagator.UNRELIABILITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.relopt.api.Pull;
import org.relopt.api.TooLargeException;
import org.relopt.atn.internal.evaluate.Propagator;
import org.relopt.atn.internal.evaluate.SenderSweep;
import org.relopt.atn.internal.network.Emitter;
import org.relopt.kit.internal.chain.ChainBound;
import org.relopt.kit.internal.chain.ChainCursor;
import org.relopt.kit.internal.chain.CompiledChain;
import org.relopt.kit.internal.chain.Stock;

/**
 * For networks too large for the chain's tables. An element never does harm, so a design is at least as reliable as its
 * placed elements alone, and at most as reliable as with each unplaced element at all of its sites at once.
 */
public final class MonotoneBound implements ChainBound {
    private final SiteChain chain;
    private final Stock stock;
    private final Pull pull;
    private final Propagator propagator;
    private final List<Emitter> fixed;
    private final double[] values = new double[2];

    public MonotoneBound(SiteChain chain, CompiledChain<?> compiled, Propagator propagator) {
        this.chain = chain;
        this.stock = compiled.stock();
        this.pull = compiled.ranking().pull(RELIABILITY);
        this.propagator = propagator;
        this.fixed = chain.fixed();
    }

    @Override
    public boolean narrow(ChainCursor<?> cursor, double[] low, double[] high) {
        List<Emitter> emitters = new ArrayList<>(fixed);
        for (int kind = 0; kind < stock.kinds(); kind++) {
            for (int rank = 0; rank < stock.count(kind) - cursor.left(kind); rank++) {
                int item = stock.item(kind, rank);
                emitters.add(chain.emitter(item, cursor.positionOf(item)));
            }
        }
        if (pull.down() && propagate(emitters)) {
            low[RELIABILITY] = Math.max(low[RELIABILITY], values[RELIABILITY]);
            high[UNRELIABILITY] = Math.min(high[UNRELIABILITY], values[UNRELIABILITY]);
        }
        if (pull.up() && propagate(withUnplaced(cursor, emitters))) {
            high[RELIABILITY] = Math.min(high[RELIABILITY], values[RELIABILITY]);
            low[UNRELIABILITY] = Math.max(low[UNRELIABILITY], values[UNRELIABILITY]);
        }
        return true;
    }

    /** Returns false if there are too many states, which leaves a bound unknown but says nothing of any design. */
    private boolean propagate(List<Emitter> emitters) {
        try {
            propagator.propagate(emitters.toArray(Emitter[]::new), values);
            return true;
        } catch (TooLargeException tooLarge) {
            return false;
        }
    }

    private List<Emitter> withUnplaced(ChainCursor<?> cursor, List<Emitter> emitters) {
        for (int site = cursor.position(); site < stock.positions(); site++) {
            List<Emitter> group = new ArrayList<>();
            for (int kind : stock.kindsAt(site)) {
                for (int copy = Math.min(cursor.left(kind), cursor.room(site)); copy > 0; copy--) {
                    group.add(chain.emitter(stock.item(kind, 0), site));
                }
            }
            // A sweep doubles its states with each element, so it gets one that stands for the group.
            boolean merge = propagator instanceof SenderSweep && group.size() > 1;
            emitters.addAll(merge ? List.of(outdoing(group, site)) : group);
        }
        return emitters;
    }

    /** An emitter with independent links that does at least as well as a whole group. */
    private static Emitter outdoing(List<Emitter> group, int site) {
        Map<Integer, Double> links = new TreeMap<>();
        double down = 1;
        double up = 0;
        for (Emitter emitter : group) {
            up += down * emitter.up();
            down *= emitter.down();
            for (int link = 0; link < emitter.targets().length; link++) {
                double chance = emitter.independent() ? emitter.chances()[link] : 1;
                links.merge(emitter.targets()[link], chance, (one, other) -> one + (1 - one) * other);
            }
        }
        return new Emitter(
                Emitter.DERIVED,
                site,
                down,
                up,
                true,
                new int[0],
                links.values().stream().mapToDouble(Double::doubleValue).toArray(),
                links.keySet().stream().mapToInt(Integer::intValue).toArray());
    }
}
