package org.relopt.atn;

import org.relopt.api.Doc;

/** One row of a design: where an element stands. */
public record Placement(
        @Doc("The element's name") String element,
        @Doc("The node where it stands") String node) {}
