/** What proofs need: the shape, {@link org.relopt.lccs.internal.bound.LineChain}, and a convex bound for long lines. */
@NullMarked
package org.relopt.lccs.internal.bound;

import org.jspecify.annotations.NullMarked;
