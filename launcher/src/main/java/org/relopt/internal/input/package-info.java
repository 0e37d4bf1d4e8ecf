/**
 * Binds users' files to plugins' records, and says where and why it cannot. {@code InstanceReader} starts it, and
 * {@code Binder} turns a tree into records. {@code TableLayout} turns a table into such trees, {@code Conversions} makes
 * units fit together, and {@code Conventions} lists the names that mean the same in every model.
 */
@NullMarked
package org.relopt.internal.input;

import org.jspecify.annotations.NullMarked;
