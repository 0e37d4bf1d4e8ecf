/** What a user is told of one design. Start at {@link ThreeStateExplainer}. */
@NullMarked
package org.relopt.threestate.internal.explain;

import org.jspecify.annotations.NullMarked;
