package org.relopt.internal.study.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** The expected values are from NumPy's least squares and SciPy's distributions. */
class QuadraticFitTest {
    private static final Offset<Double> CLOSE = within(1e-9);
    private static final List<Factor> FACTORS = List.of(
            new Factor("npop", 50, 100, true), new Factor("pc", 0.4, 0.7, false), new Factor("pm", 0.1, 0.3, false));

    /** Table 8 of Pourkarim Guilani et al., whose runs are in the standard order. */
    private static final double[] TABLE_8 = {
        0.826896943364198, 0.861778601719086, 0.821282207457495, 0.793381160008338, 0.829679749793869,
        0.819832906458429, 0.77587437538383, 0.830321007989777, 0.791719504429468, 0.836027420831237,
        0.833153167238119, 0.833172014208721, 0.849792776217904, 0.839909843369682, 0.853549080361786,
        0.805013749877716, 0.805013749877716, 0.829780992841898, 0.854076601688542
    };

    private final Surface paper = QuadraticFit.of(FACTORS, CompositeDesign.points(FACTORS), TABLE_8);

    private static Surface fit(List<Factor> factors, ToDoubleFunction<double[]> response) {
        List<double[]> points = CompositeDesign.points(factors);
        return QuadraticFit.of(
                factors, points, points.stream().mapToDouble(response).toArray());
    }

    private double[] column(ToDoubleFunction<Surface.Coefficient> figure) {
        return paper.coefficients().stream().mapToDouble(figure).toArray();
    }

    private Surface.Variation line(String source) {
        return paper.anova().stream()
                .filter(line -> line.source().equals(source))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void threeFactorsGiveThePapersNineteenRuns() {
        List<double[]> points = CompositeDesign.points(FACTORS);
        assertThat(points).hasSize(19);
        assertThat(points.get(1)).containsExactly(100, 0.4, 0.1);
        assertThat(points.get(6)).containsExactly(50, 0.7, 0.3);
        assertThat(points.get(11)).containsExactly(75, 0.7, 0.2);
        assertThat(points.get(18)).containsExactly(75, 0.55, 0.2);
    }

    @Test
    void coefficientsOfTable8() {
        assertThat(column(Surface.Coefficient::natural))
                .containsExactly(
                        new double[] {
                            0.7582616849,
                            4.8877352548e-3,
                            -7.6373922533e-2,
                            -0.76037272046,
                            -3.2720474831e-5,
                            -5.160749672e-2,
                            1.0527550394,
                            5.0359004578e-5,
                            1.8809589182e-3,
                            0.25579087282
                        },
                        CLOSE);
        assertThat(column(Surface.Coefficient::standardError))
                .usingComparatorWithPrecision(1e-9)
                .startsWith(0.0088090786, 0.0076092995, 0.0076092995, 0.0076092995, 0.0145570371)
                .endsWith(0.0085074555);
        assertThat(column(term -> term.p().orElseThrow()))
                .containsExactly(
                        new double[] {
                            0,
                            0.23930880346,
                            0.15754342497,
                            0.46906743802,
                            0.19363064552,
                            0.93816822077,
                            0.48792924124,
                            0.98277457734,
                            0.59390290375,
                            0.66265933682
                        },
                        CLOSE);
    }

    /** The paper's Table 10 has a total of 0.025410 and a significant lack of fit: it is not of Table 8. */
    @Test
    void varianceOfTable8() {
        assertThat(line("total").adjusted()).isCloseTo(0.009529520032388116, CLOSE);
        assertThat(line("residual").adjusted()).isCloseTo(0.005211129506211242, CLOSE);
        assertThat(line("pure error").adjusted()).isCloseTo(0.00238159859728879, CLOSE);
        assertThat(line("npop*npop").sequential()).isCloseTo(0.0010712831557774397, CLOSE);
        assertThat(line("npop*npop").adjusted()).isCloseTo(0.0011427273205987052, CLOSE);
        assertThat(line("square").adjusted()).isCloseTo(0.0013970142721551155, CLOSE);
        assertThat(line("lack of fit").degreesOfFreedom()).isEqualTo(5);
        assertThat(paper.rSquared().orElseThrow()).isCloseTo(0.45315928939756656, CLOSE);
        assertThat(paper.adjustedRSquared().orElseThrow()).isCloseTo(-0.09368142120486689, CLOSE);
        assertThat(paper.p().orElseThrow()).isCloseTo(0.6079457076749201, CLOSE);
        assertThat(paper.lackOfFitP().orElseThrow()).isCloseTo(0.5345337439026708, CLOSE);
    }

    @Test
    void theVerdictOnTable8IsThatItShowsNothing() {
        Tuning.Sample sample = new Tuning.Sample(20, 2, 0, Optional.empty());
        assertThat(Verdict.of(List.of(), paper, new Tuning.Confirmation(sample, sample, 0.01, -1)))
                .satisfiesExactly(
                        fit -> assertThat(fit).startsWith("The fit is not significant (p = 0.608)"),
                        confirmation -> assertThat(confirmation).contains("are worse than the defaults"));
    }

    @Test
    void theSummitOfTable8IsThatOfAGridSearch() {
        assertThat(SurfaceOptimum.of(paper, true)).containsExactly(78, 0.4, 0.1);
        assertThat(paper.predict(78, 0.4, 0.1)).isCloseTo(0.8625914911764038, CLOSE);
    }

    @Test
    void anExactQuadraticIsRecoveredWithACentreThatHadToBeRounded() {
        List<Factor> factors = List.of(new Factor("n", 2, 9, true), new Factor("x", 0, 1, false));
        Surface surface = fit(
                factors, at -> Math.pow(at[0] - 4, 2) + 10 * Math.pow(at[1] - 0.3, 2) + (at[0] - 4) * (at[1] - 0.3));
        assertThat(SurfaceOptimum.of(surface, false)).containsExactly(4, 0.3);
        assertThat(SurfaceOptimum.of(surface, true)).containsExactly(9, 1);
        assertThat(surface.p()).contains(0.0);
        assertThat(surface.lackOfFitP()).isEmpty();
    }

    @Test
    void equalResponsesDefineNoTest() {
        Surface surface = fit(FACTORS, at -> 0.1);
        assertThat(surface.p()).isEmpty();
        assertThat(surface.rSquared()).isEmpty();
        assertThat(SurfaceOptimum.of(surface, true)).containsExactly(75, 0.55, 0.2);
    }

    @Test
    void tinyResponsesOfOneFactorAreFitted() {
        Surface surface = fit(List.of(new Factor("x", 0, 10, false)), at -> 1e-40 * (1 + Math.pow(at[0] - 7, 2)));
        assertThat(SurfaceOptimum.of(surface, false)).containsExactly(7);
    }

    @Test
    void aRunWithoutADesignCountsAsWorseThanTheWorst() {
        assertThat(new Response("cost", false).completed(new double[] {10, Double.NaN, 12}))
                .containsExactly(10, 14, 12);
        assertThat(new Response("gain", true).completed(new double[] {100, Double.NaN}))
                .containsExactly(100, 99);
    }
}
