/**
 * The catalogue of a redundancy allocation problem: subsystems, and the versions of units that can be bought for them.
 * A model turns its rows into {@link Offer}s and {@link UnitRule}s, and starts at {@link Catalog}. {@link SearchSpace}
 * gives the encoding, {@link DesignRows} reads and writes designs, and {@link MixLister} lists one subsystem's designs.
 */
@NullMarked
package org.relopt.kit.internal.catalog;

import org.jspecify.annotations.NullMarked;
