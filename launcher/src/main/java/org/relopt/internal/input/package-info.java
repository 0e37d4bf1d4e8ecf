/** Binds users' files to plugins' records, and says where and why it cannot. */
@NullMarked
package org.relopt.internal.input;

import org.jspecify.annotations.NullMarked;
