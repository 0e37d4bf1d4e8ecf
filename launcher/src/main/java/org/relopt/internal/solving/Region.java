package org.relopt.internal.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relopt.api.Limit;

/**
 * The designs whose terms lie in a box, and whose lead terms sum to at least a floor. Its arrays are never changed.
 *
 * @param lead the terms whose sum an optimizer makes least; the others are only capped
 * @param halve whether it is to be halved before it is searched
 */
@SuppressWarnings("ArrayRecordComponent") // Regions are never compared.
record Region(List<Integer> lead, double floor, double[] low, double[] high, boolean halve) {
    /** Enough to get past the tolerance with which a limit is met. */
    private static final double STEP = 3 * Limit.TOLERANCE;

    static Region above(List<Integer> lead, double[] floors) {
        double[] high = new double[floors.length];
        Arrays.fill(high, Double.POSITIVE_INFINITY);
        return new Region(lead, Double.NEGATIVE_INFINITY, floors.clone(), high, false);
    }

    /** No design in it has a lower sum of all terms. */
    double bound() {
        return boundWithout(-1);
    }

    /** No design in it has less of this term. */
    double least(int term) {
        return lead.equals(List.of(term)) ? Math.max(floor, low[term]) : low[term];
    }

    private double boundWithout(int omitted) {
        double ofLead = 0;
        double ofRest = 0;
        for (int term = 0; term < low.length; term++) {
            if (term != omitted) {
                ofLead += lead.contains(term) ? low[term] : 0;
                ofRest += lead.contains(term) ? 0 : low[term];
            }
        }
        double bound = ofRest + (lead.contains(omitted) ? ofLead : Math.max(floor, ofLead));
        return Double.isNaN(bound) ? Double.NEGATIVE_INFINITY : bound;
    }

    /** The part that can beat a score: tⱼ ≤ score − Σ_{i≠j} min tᵢ. */
    Region below(double score) {
        double[] caps = high.clone();
        for (int term = 0; term < caps.length; term++) {
            double cap = score - boundWithout(term);
            caps[term] = cap < caps[term] ? cap : caps[term];
        }
        return new Region(lead, floor, low, caps, halve);
    }

    boolean isEmpty() {
        return IntStream.range(0, low.length).anyMatch(term -> high[term] < low[term]);
    }

    Region withFloor(double raised, boolean toHalve) {
        return new Region(lead, Math.max(floor, raised), low, high, toHalve);
    }

    /**
     * What is left once a design is known to be least in the lead terms: those that beat it in some other term. Part j
     * holds those for which term j is the first such.
     */
    List<Region> beating(double[] design) {
        List<Region> parts = new ArrayList<>();
        double[] from = low.clone();
        for (int term : rest()) {
            double[] to = high.clone();
            double value = design[term];
            double justBelow = value == Double.POSITIVE_INFINITY
                    ? Double.MAX_VALUE
                    : value - Math.max(Math.abs(value) * STEP, Double.MIN_NORMAL);
            to[term] = Math.min(to[term], justBelow);
            parts.add(new Region(lead, floor, from.clone(), to, halve));
            from[term] = Math.max(from[term], value);
        }
        return parts;
    }

    /** The lower and the upper half along the widest of the other terms; nothing if none has a finite width. */
    List<Region> halves() {
        Optional<Integer> widest = rest().stream()
                .filter(term -> Double.isFinite(high[term] - low[term]) && high[term] > low[term])
                .max(Comparator.comparingDouble(term -> high[term] - low[term]));
        if (widest.isEmpty()) {
            return List.of();
        }
        int term = widest.get();
        double[] to = high.clone();
        double[] from = low.clone();
        to[term] = low[term] / 2 + high[term] / 2;
        from[term] = to[term];
        return List.of(new Region(lead, floor, low, to, false), new Region(lead, floor, from, high, false));
    }

    private List<Integer> rest() {
        return IntStream.range(0, low.length)
                .filter(term -> !lead.contains(term))
                .boxed()
                .toList();
    }
}
