/** Random capacities, and the demand that they face. Start at {@link Distribution}. */
@NullMarked
package org.relopt.mssrap.internal.capacity;

import org.jspecify.annotations.NullMarked;
