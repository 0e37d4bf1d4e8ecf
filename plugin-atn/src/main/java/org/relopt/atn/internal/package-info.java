/** The model at work. Start at {@link org.relopt.atn.internal.AtnProblem}, which joins the folders below. */
@NullMarked
package org.relopt.atn.internal;

import org.jspecify.annotations.NullMarked;
