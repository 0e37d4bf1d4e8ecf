/** Networks in GraphML. Start at {@link org.relopt.importer.internal.graphml.GraphMlImporter}. */
@NullMarked
package org.relopt.importer.internal.graphml;

import org.jspecify.annotations.NullMarked;
