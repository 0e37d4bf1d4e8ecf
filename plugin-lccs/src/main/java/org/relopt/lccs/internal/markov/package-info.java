/** The flow down the line as Markov chains. Start at {@link org.relopt.lccs.internal.markov.FlowChain}. */
@NullMarked
package org.relopt.lccs.internal.markov;

import org.jspecify.annotations.NullMarked;
