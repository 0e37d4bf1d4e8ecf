package org.relopt.distribution;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.relopt.api.Model;
import org.relopt.atn.AtnModel;
import org.relopt.atn.RandomAtn;
import org.relopt.complexnet.ComplexNetModel;
import org.relopt.complexnet.RandomComplexNet;
import org.relopt.lccs.LccsModel;
import org.relopt.lccs.RandomLccs;
import org.relopt.mssrap.MssRapModel;
import org.relopt.mssrap.RandomMssRap;
import org.relopt.rbd.RandomRbd;
import org.relopt.rbd.RbdModel;
import org.relopt.threestate.RandomThreeState;
import org.relopt.threestate.ThreeStateModel;

/** A model with its generator of instances that are small enough to enumerate. */
record SmallInstances<I extends Record>(Model<I, ?> model, Function<RandomGenerator, Model.Generated<I>> generator) {
    static List<SmallInstances<?>> ofEveryModel() {
        return List.of(
                new SmallInstances<>(new LccsModel(), RandomLccs::small),
                new SmallInstances<>(new AtnModel(), RandomAtn::small),
                new SmallInstances<>(new MssRapModel(), RandomMssRap::small),
                new SmallInstances<>(new ThreeStateModel(), RandomThreeState::small),
                new SmallInstances<>(new ComplexNetModel(), RandomComplexNet::small),
                new SmallInstances<>(new RbdModel(), RandomRbd::small));
    }

    Model.Generated<I> get(int seed) {
        return generator.apply(new SplittableRandom(seed));
    }

    @Override
    public String toString() {
        return model.id();
    }
}
