/** What the recorded runs of a study show. */
@NullMarked
package org.relopt.internal.study.summary;

import org.jspecify.annotations.NullMarked;
