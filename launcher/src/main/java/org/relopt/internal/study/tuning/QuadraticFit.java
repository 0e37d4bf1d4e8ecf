package org.relopt.internal.study.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.special.Beta;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;

/** Fits a full quadratic by least squares, in coded units, and analyses its variance. */
final class QuadraticFit {
    /** A sum of squares below this share of the total is rounding. */
    private static final double NOISE = 1e-20;

    private final List<Factor> factors;
    private final List<Term> terms;
    private final List<double[]> points;
    private final double mean;
    private final double[] centred;
    private final double total;
    private final double residual;
    private final int freedom;

    private QuadraticFit(List<Factor> factors, List<double[]> points, double[] responses) {
        this.factors = factors;
        this.terms = Term.quadratic(factors.size());
        this.points = points;
        this.mean = StatUtils.min(responses) == StatUtils.max(responses) ? responses[0] : StatUtils.mean(responses);
        this.centred = Arrays.stream(responses).map(response -> response - mean).toArray();
        this.total = StatUtils.sumSq(centred);
        this.residual = unexplainedBy(terms);
        this.freedom = responses.length - terms.size();
    }

    /** The points are in the parameters' own units. */
    static Surface of(List<Factor> factors, List<double[]> points, double[] responses) {
        return new QuadraticFit(factors, points, responses).surface();
    }

    private OLSMultipleLinearRegression regression(List<Term> model) {
        double[][] rows = new double[points.size()][];
        for (int run = 0; run < rows.length; run++) {
            double[] point = points.get(run);
            double[] coded = IntStream.range(0, point.length)
                    .mapToDouble(at -> factors.get(at).coded(point[at]))
                    .toArray();
            rows[run] = model.stream().mapToDouble(term -> term.at(coded)).toArray();
        }
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.setNoIntercept(true);
        regression.newSampleData(centred, rows);
        return regression;
    }

    private double unexplainedBy(List<Term> model) {
        return significant(regression(model).calculateResidualSumOfSquares());
    }

    private double significant(double squares) {
        return squares > NOISE * total ? squares : 0;
    }

    private Surface surface() {
        List<Surface.Variation> anova = new ArrayList<>();
        Surface.Variation whole = explainedBy("regression", terms.subList(1, terms.size()));
        anova.add(whole);
        for (String kind : terms.stream().skip(1).map(Term::kind).distinct().toList()) {
            List<Term> group =
                    terms.stream().filter(term -> term.kind().equals(kind)).toList();
            anova.add(explainedBy(kind, group));
            group.forEach(term -> anova.add(explainedBy(term.name(factors), List.of(term))));
        }
        anova.add(untested("residual", freedom, residual));
        Map<List<Double>, List<Double>> repeats = new HashMap<>();
        for (int run = 0; run < centred.length; run++) {
            repeats.computeIfAbsent(Arrays.stream(points.get(run)).boxed().toList(), point -> new ArrayList<>())
                    .add(centred[run]);
        }
        double pure = significant(repeats.values().stream()
                .map(values -> values.stream().mapToDouble(Double::doubleValue).toArray())
                .mapToDouble(values -> StatUtils.variance(values) * (values.length - 1))
                .sum());
        int pureFreedom = centred.length - repeats.size();
        int lackFreedom = freedom - pureFreedom;
        double lack = lackFreedom == 0 ? 0 : Math.max(0, residual - pure);
        // Repeats that all agree give no measure of chance to hold the lack of fit against.
        Surface.Variation lackOfFit = pure == 0 || lackFreedom == 0
                ? untested("lack of fit", lackFreedom, lack)
                : tested("lack of fit", lackFreedom, lack, lack, pure, pureFreedom);
        anova.addAll(List.of(
                lackOfFit, untested("pure error", pureFreedom, pure), untested("total", centred.length - 1, total)));
        return new Surface(
                factors,
                coefficients(),
                anova,
                Math.sqrt(residual / freedom),
                defined(1 - residual / total),
                defined(1 - residual / freedom / (total / (centred.length - 1))),
                whole.p(),
                lackOfFit.p());
    }

    /** The group's terms follow each other. */
    private Surface.Variation explainedBy(String source, List<Term> group) {
        int start = terms.indexOf(group.get(0));
        double sequential =
                unexplainedBy(terms.subList(0, start)) - unexplainedBy(terms.subList(0, start + group.size()));
        double adjusted = unexplainedBy(
                        terms.stream().filter(term -> !group.contains(term)).toList())
                - residual;
        return tested(source, group.size(), Math.max(0, sequential), Math.max(0, adjusted), residual, freedom);
    }

    private static Surface.Variation tested(
            String source, int degrees, double sequential, double adjusted, double error, int errorDegrees) {
        Optional<Double> f = defined(adjusted / degrees / (error / errorDegrees));
        return new Surface.Variation(
                source,
                degrees,
                sequential,
                adjusted,
                defined(adjusted / degrees),
                f,
                f.map(value -> tail(value, degrees, errorDegrees)));
    }

    private static Surface.Variation untested(String source, int degrees, double squares) {
        return new Surface.Variation(
                source, degrees, squares, squares, defined(squares / degrees), Optional.empty(), Optional.empty());
    }

    /** The upper tail of the F distribution, computed directly so that small p-values keep their digits. */
    private static double tail(double f, int degrees, int errorDegrees) {
        return Beta.regularizedBeta(errorDegrees / (errorDegrees + degrees * f), errorDegrees / 2.0, degrees / 2.0);
    }

    private List<Surface.Coefficient> coefficients() {
        OLSMultipleLinearRegression regression = regression(terms);
        double[] coded = regression.estimateRegressionParameters();
        Arrays.setAll(coded, term -> significant(coded[term] * coded[term]) == 0 ? 0 : coded[term]);
        coded[0] += mean;
        double[][] unscaled = regression.estimateRegressionParametersVariance();
        double[] natural = natural(coded);
        return IntStream.range(0, coded.length)
                .mapToObj(term -> {
                    double error = Math.sqrt(unscaled[term][term] * residual / freedom);
                    Optional<Double> t = defined(coded[term] / error);
                    return new Surface.Coefficient(
                            terms.get(term).name(factors),
                            natural[term],
                            coded[term],
                            error,
                            t,
                            t.map(value -> tail(value * value, 1, freedom)));
                })
                .toList();
    }

    /** Multiplies out each term, with its factors written as slope * value + offset. */
    private double[] natural(double[] coded) {
        double[] natural = new double[coded.length];
        for (int index = 0; index < coded.length; index++) {
            Term term = terms.get(index);
            double[] first = line(term.first());
            double[] second = line(term.second());
            natural[index] += coded[index] * first[1] * second[1];
            natural[1 + term.first()] += coded[index] * first[1] * second[0];
            natural[1 + term.second()] += coded[index] * first[0] * second[1];
            natural[0] += coded[index] * first[0] * second[0];
        }
        return natural;
    }

    /** The offset and the slope of a coded factor. An absent one is the constant 1. */
    private double[] line(int factor) {
        return factor == Term.NONE
                ? new double[] {1, 0}
                : new double[] {
                    factors.get(factor).coded(0), 1 / factors.get(factor).halfRange()
                };
    }

    private static Optional<Double> defined(double value) {
        return Double.isNaN(value) ? Optional.empty() : Optional.of(value);
    }
}
