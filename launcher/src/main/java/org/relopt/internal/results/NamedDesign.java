package org.relopt.internal.results;

import org.relopt.solve.Design;

/** A design that may stand beside others. */
public record NamedDesign(String name, Design design) {
    /** The name of the design in which nothing is bought. */
    public static final String STANDING = "as it stands";
}
