/** Puts the host's services together. */
@NullMarked
package org.relopt.internal.wiring;

import org.jspecify.annotations.NullMarked;
