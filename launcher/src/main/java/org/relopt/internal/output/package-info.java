/** Text, JSON and CSV for people and programs, and files that are replaced whole. */
@NullMarked
package org.relopt.internal.output;

import org.jspecify.annotations.NullMarked;
