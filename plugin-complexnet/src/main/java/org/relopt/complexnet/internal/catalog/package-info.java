/** What can be bought, checked and numbered. Start at {@code Components}. */
@NullMarked
package org.relopt.complexnet.internal.catalog;

import org.jspecify.annotations.NullMarked;
