/** Writes starter projects for plugins. */
@NullMarked
package org.relopt.internal.scaffold;

import org.jspecify.annotations.NullMarked;
