/** Redundancy allocation in a multi-state series-parallel system: which units to buy so that capacity meets demand. */
@NullMarked
package org.relopt.mssrap;

import org.jspecify.annotations.NullMarked;
