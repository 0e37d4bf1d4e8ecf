/** An instance, checked and numbered. Start at {@link Plant}; {@link Layout} keeps the structure with its names. */
@NullMarked
package org.relopt.rbd.internal.system;

import org.jspecify.annotations.NullMarked;
