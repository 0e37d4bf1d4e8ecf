/** The study folder. Its files are a stored format: every later release must read them. */
@NullMarked
package org.relopt.internal.study.store;

import org.jspecify.annotations.NullMarked;
