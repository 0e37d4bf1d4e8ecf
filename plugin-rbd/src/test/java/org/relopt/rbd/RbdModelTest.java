package org.relopt.rbd;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.relopt.api.Model;
import org.relopt.testkit.ModelContract;

class RbdModelTest extends ModelContract<RbdInstance> {
    @Override
    protected Model<RbdInstance, ?> model() {
        return new RbdModel();
    }

    @Override
    protected List<Model.Generated<RbdInstance>> instances() {
        return IntStream.range(100, 112)
                .mapToObj(seed -> RandomRbd.small(new SplittableRandom(seed)))
                .toList();
    }
}
