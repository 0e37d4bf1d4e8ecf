/** The model behind its records. Start at {@link MssRapProblem}, which hands out the parts in the folders below. */
@NullMarked
package org.relopt.mssrap.internal;

import org.jspecify.annotations.NullMarked;
