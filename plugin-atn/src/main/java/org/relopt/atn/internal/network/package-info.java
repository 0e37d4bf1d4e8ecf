/** An instance in numbers, and its rules. Start at {@link org.relopt.atn.internal.network.Network}. */
@NullMarked
package org.relopt.atn.internal.network;

import org.jspecify.annotations.NullMarked;
