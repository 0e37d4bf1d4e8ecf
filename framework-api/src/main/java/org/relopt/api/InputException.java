package org.relopt.api;

import org.relopt.api.internal.Spelling;

/**
 * Says that the user's input is wrong. Throw it from a record's constructor, {@link Model#open} or
 * {@link Problem#genome}; the host adds the file and the line, and shows no stack trace.
 *
 * <pre>{@code throw new InputException("pumps[2].name", "'main' is used twice; give each pump its own name");}</pre>
 */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String path;

    /**
     * Reports a fault.
     *
     * @param path the field at fault, with list indices from 0. From a record's constructor it starts at that record,
     *     and is empty for the record as a whole.
     * @param message the value, what is wrong with it, and the remedy
     */
    public InputException(String path, String message) {
        super(message);
        this.path = path;
    }

    /**
     * Reports a name that is not one of the known ones, and suggests the nearest.
     *
     * @param kind what the name should stand for, such as "subsystem"
     */
    public static InputException unknown(String path, String kind, String name, Iterable<String> known) {
        return new InputException(path, "unknown " + kind + " '" + name + "'; " + Spelling.advice(name, known));
    }

    /** The field at fault. */
    public String path() {
        return path;
    }
}
