/** Variable neighbourhood search. */
@NullMarked
package org.relopt.optimizer.vns;

import org.jspecify.annotations.NullMarked;
