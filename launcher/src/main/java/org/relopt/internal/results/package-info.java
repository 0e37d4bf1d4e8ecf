/**
 * What operations return: records that hold all that a renderer shows, and their stored forms. Start at {@link
 * org.relopt.internal.results.Solution}.
 */
@NullMarked
package org.relopt.internal.results;

import org.jspecify.annotations.NullMarked;
