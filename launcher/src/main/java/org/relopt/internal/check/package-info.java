/** The plugin contracts as checks, which both the testkit and {@code relopt plugin check} run. */
@NullMarked
package org.relopt.internal.check;

import org.jspecify.annotations.NullMarked;
