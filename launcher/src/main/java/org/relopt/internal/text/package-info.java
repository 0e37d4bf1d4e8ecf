/**
 * Answers for the terminal, and their main tables as CSV. It reads records and never calls a model. Start at {@link
 * org.relopt.internal.text.ResultText}.
 */
@NullMarked
package org.relopt.internal.text;

import org.jspecify.annotations.NullMarked;
