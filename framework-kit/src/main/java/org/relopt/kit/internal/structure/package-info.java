/**
 * Trees of designs with bounds, for any {@link org.relopt.api.Structure}. Start at {@link Trees}, which chooses between
 * the bounds along a diagram ({@code tables}) and those from minimal cuts ({@code cuts}).
 */
@NullMarked
package org.relopt.kit.internal.structure;

import org.jspecify.annotations.NullMarked;
