package org.relopt.distribution.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.relopt.Relopt;
import org.relopt.api.Goal;
import org.relopt.api.structure.Block;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;

class StructureTest {
    private static final String CLAUSE = "the groups of a structure agree with evaluation";
    private static final Relopt RELOPT = Relopt.open();

    @AfterAll
    static void close() {
        RELOPT.close();
    }

    @Test
    void provesABridgeOfEightSubsystemsWithALawOfItsOwn() {
        Goal goal = Goal.maximize("reliability").atMost("cost", 330).atMost("weight", 480);
        Result result = RELOPT.solve(
                RELOPT.instance(new WearingBridge(20), new VectorModel.Fields(), goal), SolveOptions.defaults());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.method()).isEqualTo("structure-exact");

        Goal cheapest = Goal.minimize("cost").atLeast("reliability", 0.5).atMost("weight", 130);
        new WearingBridge(3).confirm(RELOPT, cheapest, "structure-exact", "three units at most");
    }

    @Test
    void aTrueDeclarationPassesAndFalseOnesFail() {
        new WearingBridge(3).check(CLAUSE);
        WearingBridge lacksAPath = new WearingBridge(2) {
            @Override
            public Block system() {
                return Block.paths(PATHS.subList(0, 7));
            }
        };
        assertThatThrownBy(() -> lacksAPath.check(CLAUSE)).hasMessageContaining("by the groups' options");
        WearingBridge lacksOptions = new WearingBridge(2) {
            @Override
            public void list(int subsystem, Menu menu) {
                menu.add(new int[] {1}, uses(subsystem, 1), 1 - failure(subsystem, 1), failure(subsystem, 1));
            }
        };
        assertThatThrownBy(() -> lacksOptions.check(CLAUSE)).hasMessageContaining("no mix of the groups' options");
        WearingBridge misweighed = new WearingBridge(2) {
            @Override
            public Map<String, double[]> levelWeights() {
                return Map.of("unreliability", new double[] {0.9});
            }
        };
        assertThatThrownBy(() -> misweighed.check(CLAUSE)).hasMessageContaining("by the groups' options");
    }
}
