/** The model at work. Start at {@link org.relopt.lccs.internal.LccsProblem}, which joins the folders below. */
@NullMarked
package org.relopt.lccs.internal;

import org.jspecify.annotations.NullMarked;
