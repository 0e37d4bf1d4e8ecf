/** Finds plugins and gives each its own class loader. */
@NullMarked
package org.relopt.internal.plugins;

import org.jspecify.annotations.NullMarked;
