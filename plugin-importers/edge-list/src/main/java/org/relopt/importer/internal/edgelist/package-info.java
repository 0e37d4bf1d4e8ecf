/** Networks as lists of edges. Start at {@link org.relopt.importer.internal.edgelist.EdgeListImporter}. */
@NullMarked
package org.relopt.importer.internal.edgelist;

import org.jspecify.annotations.NullMarked;
