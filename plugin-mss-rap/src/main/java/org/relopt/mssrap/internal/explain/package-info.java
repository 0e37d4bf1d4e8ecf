/** What a user is told of one design. Start at {@link MssRapExplainer}. */
@NullMarked
package org.relopt.mssrap.internal.explain;

import org.jspecify.annotations.NullMarked;
