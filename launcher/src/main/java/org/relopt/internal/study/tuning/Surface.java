package org.relopt.internal.study.tuning;

import java.util.List;
import java.util.Optional;

/**
 * A quadratic fitted to the responses. A figure that the data do not define, as when all responses are equal, is empty.
 *
 * @param coefficients the constant, the linear terms, the squares and the interactions
 * @param standardError of the residuals
 * @param p of the regression as a whole
 */
public record Surface(
        List<Factor> factors,
        List<Coefficient> coefficients,
        List<Variation> anova,
        double standardError,
        Optional<Double> rSquared,
        Optional<Double> adjustedRSquared,
        Optional<Double> p,
        Optional<Double> lackOfFitP) {

    /**
     * One term.
     *
     * @param natural its coefficient in the parameters' own units
     * @param coded its coefficient with each factor scaled to run from -1 to 1; the error and the test are of this one
     */
    public record Coefficient(
            String term, double natural, double coded, double standardError, Optional<Double> t, Optional<Double> p) {}

    /**
     * One line of the analysis of variance.
     *
     * @param sequential the sum of squares that it adds to the terms above it
     * @param adjusted the sum of squares that it adds to all other terms
     */
    public record Variation(
            String source,
            int degreesOfFreedom,
            double sequential,
            double adjusted,
            Optional<Double> meanSquare,
            Optional<Double> f,
            Optional<Double> p) {}

    /** The fitted response at a value for each factor, in the parameters' own units. */
    public double predict(double... values) {
        double[] coded = new double[values.length];
        for (int factor = 0; factor < coded.length; factor++) {
            coded[factor] = factors.get(factor).coded(values[factor]);
        }
        List<Term> terms = Term.quadratic(coded.length);
        double response = 0;
        for (int term = 0; term < terms.size(); term++) {
            response += coefficients.get(term).coded() * terms.get(term).at(coded);
        }
        return response;
    }
}
