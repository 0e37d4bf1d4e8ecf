/** The data in which a model explains a design. All text in it is plain: the host escapes it wherever it is shown. */
@NullMarked
package org.relopt.api.explain;

import org.jspecify.annotations.NullMarked;
