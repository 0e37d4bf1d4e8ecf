package org.relopt.kit.internal.structure.options;

/** Ends a listing or a join that has passed its limit of work. */
public final class TooMany extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TooMany() {
        super(null, null, false, false);
    }
}
