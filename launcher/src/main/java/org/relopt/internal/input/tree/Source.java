package org.relopt.internal.input.tree;

/** Where values come from: a file, a table or an option. It names their places and knows how they are written. */
public interface Source {
    /** A place in the user's terms. */
    String place(int line, int column);

    /** Whether each value is one piece of text, as in a cell or an option, so that a list is written "a, b". */
    default boolean isFlat() {
        return false;
    }

    /**
     * A number as {@link Numbers} reads it, from the way that this source writes it.
     *
     * @throws org.relopt.api.InputException if it could be read in two ways
     */
    default String plainNumber(String text) {
        return text;
    }

    /** A JSON or YAML file. */
    static Source file(String name) {
        return new Source() {
            @Override
            public String place(int line, int column) {
                return line < 1 ? name : name + ", line " + line + ", column " + column;
            }
        };
    }

    /** An option, or another short text that has no lines. */
    static Source option(String name) {
        return new Source() {
            @Override
            public String place(int line, int column) {
                return name;
            }

            @Override
            public boolean isFlat() {
                return true;
            }
        };
    }
}
