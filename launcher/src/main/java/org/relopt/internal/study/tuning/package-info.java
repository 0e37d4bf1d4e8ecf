/** Tunes an optimizer by response-surface methodology. */
@NullMarked
package org.relopt.internal.study.tuning;

import org.jspecify.annotations.NullMarked;
