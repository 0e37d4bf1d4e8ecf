/** Gets runs done, in this process or through a runner, and records them. */
@NullMarked
package org.relopt.internal.study.running;

import org.jspecify.annotations.NullMarked;
