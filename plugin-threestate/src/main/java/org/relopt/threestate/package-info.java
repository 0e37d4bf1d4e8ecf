/** Redundancy and improvement activities for a series of subsystems whose units work fully, by half, or not at all. */
@NullMarked
package org.relopt.threestate;

import org.jspecify.annotations.NullMarked;
