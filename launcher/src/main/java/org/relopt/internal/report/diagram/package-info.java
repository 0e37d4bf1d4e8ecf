/**
 * Lays out a model's schematic or diagram as shapes with coordinates, ready to be written as SVG. Start at {@link
 * org.relopt.internal.report.diagram.Sheets} for a schematic, and at {@link org.relopt.internal.report.diagram.Layouts}
 * for nodes and links.
 */
@NullMarked
package org.relopt.internal.report.diagram;

import org.jspecify.annotations.NullMarked;
