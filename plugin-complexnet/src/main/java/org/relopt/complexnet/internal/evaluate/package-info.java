/** What a design is worth. Start at {@code OpenInstance}. */
@NullMarked
package org.relopt.complexnet.internal.evaluate;

import org.jspecify.annotations.NullMarked;
