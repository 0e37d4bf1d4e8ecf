/** Networks in the Graph Modelling Language. Start at {@link org.relopt.importer.internal.gml.GmlImporter}. */
@NullMarked
package org.relopt.importer.internal.gml;

import org.jspecify.annotations.NullMarked;
