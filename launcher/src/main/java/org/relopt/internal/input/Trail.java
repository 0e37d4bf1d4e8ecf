package org.relopt.internal.input;

import org.jspecify.annotations.Nullable;

/** The path to a value, spelt out only when a message needs it. */
final class Trail {
    static final Trail ROOT = new Trail(null, "", -1);

    private final @Nullable Trail parent;
    private final String key;
    private final int index;

    private Trail(@Nullable Trail parent, String key, int index) {
        this.parent = parent;
        this.key = key;
        this.index = index;
    }

    Trail key(String name) {
        return new Trail(this, name, -1);
    }

    Trail index(int position) {
        return new Trail(this, "", position);
    }

    /** This path, starting where another ends. */
    Trail after(Trail start) {
        return parent == null ? start : new Trail(parent.after(start), key, index);
    }

    @Override
    public String toString() {
        return parent == null ? "" : Places.join(parent.toString(), index < 0 ? key : "[" + index + "]");
    }
}
