/** From a study file to its plan, its runs and its summary. */
@NullMarked
package org.relopt.internal.study;

import org.jspecify.annotations.NullMarked;
