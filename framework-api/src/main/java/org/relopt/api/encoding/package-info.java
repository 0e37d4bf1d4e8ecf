/** The encodings that most models need: permutations and bounded integer vectors. */
@NullMarked
package org.relopt.api.encoding;

import org.jspecify.annotations.NullMarked;
