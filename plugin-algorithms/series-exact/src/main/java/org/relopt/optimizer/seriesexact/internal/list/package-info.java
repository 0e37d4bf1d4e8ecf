/** Reads the options of a stage, and of a long list only the cheap end. Start at {@link StageReader}. */
@NullMarked
package org.relopt.optimizer.seriesexact.internal.list;

import org.jspecify.annotations.NullMarked;
