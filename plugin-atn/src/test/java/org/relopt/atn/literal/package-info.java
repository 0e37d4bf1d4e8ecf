/** The paper's own method, as a check on the plugin and a baseline for its speed. */
@NullMarked
package org.relopt.atn.literal;

import org.jspecify.annotations.NullMarked;
