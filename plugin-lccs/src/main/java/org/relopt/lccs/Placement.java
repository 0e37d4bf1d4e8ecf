package org.relopt.lccs;

import org.relopt.api.Doc;
import org.relopt.api.Range;

/**
 * One row of a design.
 *
 * @param node where the element stands, counted from 1
 * @param element its name
 */
public record Placement(
        @Doc("Where the element stands, counted from 1") @Range(min = 1)
        int node,

        @Doc("The element's name") String element) {}
