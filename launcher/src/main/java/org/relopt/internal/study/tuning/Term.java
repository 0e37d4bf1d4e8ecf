package org.relopt.internal.study.tuning;

import java.util.ArrayList;
import java.util.List;

/** One term of a quadratic: the product of two factors, given by their indices, either of which may be absent. */
record Term(int first, int second) {
    static final int NONE = -1;

    /** The constant, the linear terms, the squares and the interactions, in that order. */
    static List<Term> quadratic(int factors) {
        List<Term> terms = new ArrayList<>(List.of(new Term(NONE, NONE)));
        for (int factor = 0; factor < factors; factor++) {
            terms.add(new Term(factor, NONE));
        }
        for (int factor = 0; factor < factors; factor++) {
            terms.add(new Term(factor, factor));
        }
        for (int factor = 0; factor < factors; factor++) {
            for (int other = factor + 1; other < factors; other++) {
                terms.add(new Term(factor, other));
            }
        }
        return terms;
    }

    double at(double[] coded) {
        return (first == NONE ? 1 : coded[first]) * (second == NONE ? 1 : coded[second]);
    }

    String kind() {
        if (second == NONE) {
            return first == NONE ? "constant" : "linear";
        }
        return first == second ? "square" : "interaction";
    }

    String name(List<Factor> factors) {
        if (first == NONE) {
            return kind();
        }
        return factors.get(first).name()
                + (second == NONE ? "" : "*" + factors.get(second).name());
    }
}
