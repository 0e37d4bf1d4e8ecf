/** Self-contained HTML reports: what each page says, and how it is rendered. */
@NullMarked
package org.relopt.internal.report;

import org.jspecify.annotations.NullMarked;
