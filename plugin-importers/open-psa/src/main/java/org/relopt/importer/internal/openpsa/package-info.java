/** Fault trees in the Open-PSA Model Exchange Format. Start at {@link org.relopt.importer.internal.openpsa.OpenPsaImporter}. */
@NullMarked
package org.relopt.importer.internal.openpsa;

import org.jspecify.annotations.NullMarked;
