/** The open problem, which joins the folders below, and the generator. Start at {@code ComplexNetProblem}. */
@NullMarked
package org.relopt.complexnet.internal;

import org.jspecify.annotations.NullMarked;
