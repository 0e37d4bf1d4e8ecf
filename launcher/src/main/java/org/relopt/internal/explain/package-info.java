/** Why a design behaves as it does, and what a single change to it would bring. */
@NullMarked
package org.relopt.internal.explain;

import org.jspecify.annotations.NullMarked;
