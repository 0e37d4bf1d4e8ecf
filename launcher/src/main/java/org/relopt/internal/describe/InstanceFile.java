package org.relopt.internal.describe;

import java.util.LinkedHashMap;
import java.util.Map;
import org.relopt.api.Model;
import org.relopt.error.BadInputException;
import org.relopt.internal.engine.RandomStream;
import org.relopt.internal.input.LoadedInstance;
import org.relopt.internal.input.Records;
import org.relopt.internal.plugins.Blame;
import org.relopt.internal.results.Documents;

/** Instances as the trees that their files hold. */
public final class InstanceFile {
    /** The largest size that is generated. */
    public static final int LARGEST = 10_000;

    private InstanceFile() {}

    /** Fields that have their default are left out. */
    public static Map<String, Object> tree(LoadedInstance instance, String name) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("format", Documents.FORMAT);
        tree.put("model", instance.model().id());
        tree.put("name", name);
        instance.description().ifPresent(description -> tree.put("description", description));
        tree.put("goal", Records.toTree(instance.goal()));
        tree.putAll(Records.toBriefTree(instance.fields()));
        return tree;
    }

    /** A random instance. The same size and seed give the same one. */
    public static <I extends Record> LoadedInstance generate(Model<I, ?> model, int size, long seed) {
        if (size < 1 || size > LARGEST) {
            throw new BadInputException("the size " + size + " is out of range; it must be from 1 to " + LARGEST);
        }
        Model.Generated<I> made = Blame.guard(model, () -> model.generate(size, new RandomStream(seed, 0, 0)))
                .orElseThrow(() -> new BadInputException("the model '" + model.id()
                        + "' makes no random instances; `relopt example " + model.id() + "` prints one to start from"));
        try {
            return Blame.guard(model, () -> LoadedInstance.of(model, made.instance(), made.goal()));
        } catch (BadInputException refusal) {
            throw Blame.fault(
                    model, "generated an instance that breaks its own rules: " + refusal.getMessage(), refusal);
        }
    }
}
