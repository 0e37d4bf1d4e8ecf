/** Lays out a model's diagram as boxes and lines with coordinates, ready to be written as SVG. */
@NullMarked
package org.relopt.internal.report.diagram;

import org.jspecify.annotations.NullMarked;
