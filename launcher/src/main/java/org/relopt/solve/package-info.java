/** What a program asks of a search, and what it gets back. Programs do not implement these interfaces. */
@NullMarked
package org.relopt.solve;

import org.jspecify.annotations.NullMarked;
