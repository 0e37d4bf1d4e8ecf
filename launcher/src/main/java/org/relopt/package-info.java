/** relopt as a library: start at {@link org.relopt.Relopt}. */
@NullMarked
package org.relopt;

import org.jspecify.annotations.NullMarked;
