/** What proofs need: the shape, {@link org.relopt.atn.internal.bound.SiteChain}, and a bound for networks too wide for it. */
@NullMarked
package org.relopt.atn.internal.bound;

import org.jspecify.annotations.NullMarked;
