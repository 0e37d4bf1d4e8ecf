/** The encodings that most models need: permutations, integer vectors, and real or mixed vectors. */
@NullMarked
package org.relopt.api.encoding;

import org.jspecify.annotations.NullMarked;
