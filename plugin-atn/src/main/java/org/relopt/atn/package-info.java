/** Where to put multi-state elements in an acyclic network, so that a signal from the root reaches every leaf. */
@NullMarked
package org.relopt.atn;

import org.jspecify.annotations.NullMarked;
