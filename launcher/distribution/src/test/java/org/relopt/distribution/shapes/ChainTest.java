package org.relopt.distribution.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.api.Chain;
import org.relopt.api.Goal;
import org.relopt.lccs.LccsInstance;
import org.relopt.lccs.LccsModel;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;

class ChainTest {
    private static final String CLAUSE = "a chain agrees with evaluation";
    private static final Relopt RELOPT = Relopt.open();
    private static final SolveOptions ANNEALING =
            SolveOptions.defaults().withOptimizer("annealing").withMaxEvaluations(500_000);

    @AfterAll
    static void close() {
        RELOPT.close();
    }

    @Test
    void provesFourteenPartsOnAConsecutiveLine() {
        Instance line =
                RELOPT.instance(new ConsecutiveLine(14), new VectorModel.Fields(), Goal.maximize("reliability"));
        Result result = RELOPT.solve(line, SolveOptions.defaults());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.design().orElseThrow().metric("unreliability"))
                .isLessThanOrEqualTo(
                        RELOPT.solve(line, ANNEALING).design().orElseThrow().metric("unreliability") * (1 + 1e-12));
    }

    @Test
    void provesWhatEnumerationFindsWithAndWithoutALimit() {
        for (int seed = 0; seed < 40; seed++) {
            ConsecutiveLine line = new ConsecutiveLine(3 + seed % 4);
            String metric = line.metrics().get(1).name();
            double limit = line.feasible(Goal.minimize(metric)).get(seed % 6)[1];
            Goal goal = Goal.minimize(metric).atLeast(metric, seed / 4 % 2 * limit);
            line.confirm(RELOPT, goal, "chain-exact", "seed " + seed);
        }
    }

    @Test
    void agreesWithBranchAndBoundWhereEnumerationCannotGo() {
        LccsModel model = new LccsModel();
        LccsInstance fields =
                model.generate(13, new SplittableRandom(1)).orElseThrow().instance();
        Instance line = RELOPT.instance(model, fields, Goal.minimize("expectedExpense"));
        Result tree = RELOPT.solve(line, SolveOptions.defaults().withOptimizer("branch-and-bound"));
        Result chain = RELOPT.solve(line, SolveOptions.defaults().withOptimizer("chain-exact"));
        assertThat(chain.status()).isEqualTo(Status.OPTIMAL);
        assertThat(chain.design().orElseThrow().metric("expectedExpense"))
                .isCloseTo(tree.design().orElseThrow().metric("expectedExpense"), withinPercentage(1e-10));
    }

    @Test
    void aTrueDeclarationPasses() {
        new ConsecutiveLine(6).check(CLAUSE);
        new ConsecutiveLine(14).check(CLAUSE);
    }

    @Test
    void falseTransitionsFail() {
        ConsecutiveLine twoInARow = new ConsecutiveLine(5) {
            @Override
            void step(int position, int part, int failedInARow, Chain.Next next) {
                super.step(position, part, Math.min(2, 2 * failedInARow), next);
            }
        };
        assertThatThrownBy(() -> twoInARow.check(CLAUSE)).hasMessageContaining("and the evaluator");
        ConsecutiveLine leaking = new ConsecutiveLine(5) {
            @Override
            void step(int position, int part, int failedInARow, Chain.Next next) {
                next.to(0, 1 - failure[part]);
            }
        };
        assertThatThrownBy(() -> leaking.check(CLAUSE)).hasMessageContaining("sum to");
    }

    @Test
    void falseKindsAndPlacesFail() {
        assertThatThrownBy(() -> new Misdeclared(true).check(CLAUSE)).hasMessageContaining("are of one kind");
        assertThatThrownBy(() -> new Misdeclared(false).check(CLAUSE)).hasMessageContaining("leaves out");
    }

    /** Takes two parts for alike, or else keeps one from the middle. */
    private static final class Misdeclared extends ConsecutiveLine implements Chain<int[]> {
        private final Chain<int[]> sound = super.chain().orElseThrow();
        private final boolean alike;

        Misdeclared(boolean alike) {
            super(5);
            this.alike = alike;
        }

        @Override
        public Optional<Chain<int[]>> chain() {
            return Optional.of(this);
        }

        @Override
        public int kind(int item) {
            return alike ? Math.max(1, item) : item;
        }

        @Override
        public boolean allows(int position, int item) {
            return alike || position != 2 || item != 0;
        }

        @Override
        public int positions() {
            return sound.positions();
        }

        @Override
        public int items() {
            return sound.items();
        }

        @Override
        public Optional<Transitions> transitions(String metric) {
            return sound.transitions(metric);
        }

        @Override
        public void write(int[] positions, int[] genome) {
            sound.write(positions, genome);
        }
    }
}
