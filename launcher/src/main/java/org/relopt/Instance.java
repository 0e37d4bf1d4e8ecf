package org.relopt;

import java.util.Optional;
import org.relopt.api.Goal;
import org.relopt.api.Model;
import org.relopt.internal.input.LoadedInstance;
import org.relopt.internal.solving.OpenInstance;

/** A system to design, with a goal. It has been checked, it is immutable, and it can be solved any number of times. */
public final class Instance {
    private final OpenInstance<?> open;

    Instance(LoadedInstance loaded) {
        this.open = OpenInstance.of(loaded);
    }

    OpenInstance<?> open() {
        return open;
    }

    /** Its name. */
    public String name() {
        return open.instance().name();
    }

    /** What its file says of it. */
    public Optional<String> description() {
        return open.instance().description();
    }

    /** Its model. */
    public Model<?, ?> model() {
        return open.model();
    }

    /** Its fields, as the model's instance record. */
    public Record fields() {
        return open.instance().fields();
    }

    /** What is asked of it. */
    public Goal goal() {
        return open.goal();
    }

    /** The same system with another goal. */
    public Instance withGoal(Goal goal) {
        return new Instance(open.instance().withGoal(goal));
    }
}
