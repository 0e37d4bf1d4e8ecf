/** JSON and YAML as a tree whose values remember where they were written. */
@NullMarked
package org.relopt.internal.input.tree;

import org.jspecify.annotations.NullMarked;
