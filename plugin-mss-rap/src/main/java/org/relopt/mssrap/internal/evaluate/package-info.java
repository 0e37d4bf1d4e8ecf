/** The metrics of a design. Start at {@link Plant}, the instance in the form that the computations need. */
@NullMarked
package org.relopt.mssrap.internal.evaluate;

import org.jspecify.annotations.NullMarked;
