package org.relopt.distribution;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;
import org.relopt.Relopt;
import org.relopt.api.Model;
import org.relopt.api.Optimizer;
import org.relopt.testkit.ModelContract;
import org.relopt.testkit.OptimizerContract;

/** Every built-in plugin inherits the testkit's contract. They run here, where each optimizer meets all five models. */
class ContractsTest {
    @TestFactory
    Stream<DynamicContainer> models() {
        return SmallInstances.ofEveryModel().stream().map(ContractsTest::contract);
    }

    @TestFactory
    Stream<DynamicContainer> optimizers() {
        try (Relopt relopt = Relopt.open()) {
            return relopt.optimizers().stream().map(ContractsTest::contract);
        }
    }

    private static <I extends Record> DynamicContainer contract(SmallInstances<I> small) {
        ModelContract<I> contract = new ModelContract<>() {
            @Override
            protected Model<I, ?> model() {
                return small.model();
            }

            @Override
            protected List<Model.Generated<I>> instances() {
                return IntStream.range(0, 40).mapToObj(small::get).toList();
            }
        };
        return DynamicContainer.dynamicContainer(small.toString(), contract.keepsTheContract());
    }

    private static DynamicContainer contract(Optimizer<?> optimizer) {
        OptimizerContract contract = new OptimizerContract() {
            @Override
            protected Optimizer<?> optimizer() {
                return optimizer;
            }
        };
        return DynamicContainer.dynamicContainer(optimizer.id(), contract.keepsTheContract());
    }
}
