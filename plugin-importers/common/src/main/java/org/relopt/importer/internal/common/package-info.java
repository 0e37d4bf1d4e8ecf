/** What several importers share: XML with its line numbers, and the way from a graph to an instance. */
@NullMarked
package org.relopt.importer.internal.common;

import org.jspecify.annotations.NullMarked;
