/** Builds the designs that a relaxation leaves. Start at {@link DynamicProgramme}. */
@NullMarked
package org.relopt.optimizer.seriesexact.internal.merge;

import org.jspecify.annotations.NullMarked;
