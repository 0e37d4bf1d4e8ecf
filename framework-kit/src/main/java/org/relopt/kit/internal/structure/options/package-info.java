/**
 * What every proof on a {@link org.relopt.api.Structure} starts from. {@link Criteria} reads the goal, {@link Menus} lists
 * the groups' options, and {@link Joins} builds the options of a module from those of its parts.
 */
@NullMarked
package org.relopt.kit.internal.structure.options;

import org.jspecify.annotations.NullMarked;
