/** The default optimizer. */
@NullMarked
package org.relopt.optimizer.auto;

import org.jspecify.annotations.NullMarked;
