package org.relopt.internal.solving;

import org.relopt.api.Model;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.InstanceReader;
import org.relopt.internal.input.Overrides;
import org.relopt.internal.plugins.Blame;

/** Opens a model's own example, which is how the host learns about a model without a user's instance. */
public final class Examples {
    private Examples() {}

    /** An example that does not open is the model's fault. */
    public static OpenInstance<?> open(Model<?, ?> model) {
        try {
            return Blame.<OpenInstance<?>>guard(
                    model,
                    () -> OpenInstance.of(new InstanceReader(id -> model, warning -> {})
                            .read("the example of " + model.id(), model.example(), Overrides.NONE)));
        } catch (BadInputException refusal) {
            throw Blame.fault(model, "has an example that does not open: " + refusal.getMessage(), refusal);
        }
    }
}
