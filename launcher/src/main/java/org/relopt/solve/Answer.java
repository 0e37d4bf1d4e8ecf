package org.relopt.solve;

import java.util.List;
import java.util.Map;

/**
 * What an analysis or a study found, in the form that the command line prints. Programs do not implement it.
 *
 * <pre>{@code Object importance = relopt.explain(plant, plant.asItStands()).toMap().get("importance");}</pre>
 *
 * @since 1.1
 */
public interface Answer {
    /** Every warning of the run, from reading the input on. */
    List<String> warnings();

    /** The fields of {@link #toJson}, as maps, lists, text, numbers and booleans. */
    Map<String, Object> toMap();

    /** This in the format that the command line prints with {@code --json}. */
    String toJson();
}
