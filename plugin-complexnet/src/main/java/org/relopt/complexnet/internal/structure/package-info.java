/** The paths or links of an instance, checked and numbered. Start at {@code Structure}. */
@NullMarked
package org.relopt.complexnet.internal.structure;

import org.jspecify.annotations.NullMarked;
