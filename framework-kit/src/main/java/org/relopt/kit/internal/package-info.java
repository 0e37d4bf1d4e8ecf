/** What the built-in models and exact optimizers share: the catalogue, decision diagrams and parts of proofs. */
@NullMarked
package org.relopt.kit.internal;

import org.jspecify.annotations.NullMarked;
