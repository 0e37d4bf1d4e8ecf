package org.relopt;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.Goal;
import org.relopt.api.Model;
import org.relopt.internal.operations.Load;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.solving.StandingDesign;

/** A system to design, with a goal. It has been checked, it is immutable, and it can be solved any number of times. */
public final class Instance {
    private final OpenInstance<?> open;
    private final Load load;

    Instance(OpenInstance<?> open, Load load) {
        this.open = open;
        this.load = load;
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

    /** What is asked of it. Where its file names no objective, that is the one of {@link Goal#none}. */
    public Goal goal() {
        return open.instance().goal();
    }

    /**
     * What is doubtful in its files, its fields or its goal.
     *
     * @since 1.1
     */
    public List<String> warnings() {
        return open.warnings();
    }

    /**
     * A design from plain maps, for programs that do not have the model's classes. They are read as a file's rows are.
     *
     * <pre>{@code relopt.evaluate(plant, plant.rows(List.of(Map.of("subsystem", "pump", "units", 2))))}</pre>
     *
     * @since 1.1
     */
    public List<? extends Record> rows(List<? extends Map<String, ?>> table) {
        return open.rows(table);
    }

    /**
     * The design in which nothing is bought, or else the only one that the instance allows.
     *
     * @throws org.relopt.error.BadInputException if there is neither
     * @since 1.1
     */
    public List<? extends Record> asItStands() {
        return StandingDesign.rows(open);
    }

    /** The same system with another goal. */
    public Instance withGoal(Goal goal) {
        return new Instance(load.withGoal(open, goal), load);
    }
}
