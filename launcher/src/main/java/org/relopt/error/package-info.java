/** The exceptions that relopt throws to its callers. */
@NullMarked
package org.relopt.error;

import org.jspecify.annotations.NullMarked;
