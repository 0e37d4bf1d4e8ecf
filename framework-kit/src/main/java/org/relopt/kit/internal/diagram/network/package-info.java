/** Frontier search, which turns a network into the levels of a diagram. Start at {@code FrontierSearch}. */
@NullMarked
package org.relopt.kit.internal.diagram.network;

import org.jspecify.annotations.NullMarked;
