/**
 * The timestamps of a meter's export. {@link org.relopt.internal.input.time.Stamp} reads one, and
 * {@link org.relopt.internal.input.time.Timeline} says how long each reading lasts.
 */
@NullMarked
package org.relopt.internal.input.time;

import org.jspecify.annotations.NullMarked;
