/** Proof by branch and bound, for any problem that can bound a partial design. */
@NullMarked
package org.relopt.optimizer.branchandbound;

import org.jspecify.annotations.NullMarked;
