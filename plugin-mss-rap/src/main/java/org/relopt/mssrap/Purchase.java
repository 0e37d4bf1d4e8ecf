package org.relopt.mssrap;

import org.relopt.api.Doc;
import org.relopt.api.Range;

/** One row of a design: the units bought of one version. */
public record Purchase(
        @Doc("The subsystem") String subsystem,
        @Doc("One of its versions") String version,

        @Doc("Units bought, not counting those installed") @Range(min = 0)
        int units) {}
