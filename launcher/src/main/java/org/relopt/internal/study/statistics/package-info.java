/** Descriptions of samples, and rank tests. */
@NullMarked
package org.relopt.internal.study.statistics;

import org.jspecify.annotations.NullMarked;
