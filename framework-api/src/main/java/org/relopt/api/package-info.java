/**
 * What a plugin implements and what the host hands it. A {@link org.relopt.api.Model} says what a design is worth, an
 * {@link org.relopt.api.Optimizer} searches, and the host does the rest: files, budgets, seeds, threads and results.
 *
 * <p>Instances, design rows and parameters are public records. The host binds them from files and derives validation,
 * documentation and JSON Schema from them. A component may be a {@code String}, {@code int}, {@code long},
 * {@code double}, {@code boolean}, an enum, another record, a {@code List} of these, a {@code Map} to these from
 * {@code String} or {@code Integer}, or an {@code Optional} of any of them. It is required unless it is an
 * {@code Optional} or has a {@link org.relopt.api.Default}. See also {@link org.relopt.api.Doc},
 * {@link org.relopt.api.Range}, {@link org.relopt.api.Measures} and {@link org.relopt.api.NonEmpty}.
 *
 * <p>Later releases only add to this package, and a method added to an interface that plugins implement has a default.
 */
@NullMarked
package org.relopt.api;

import org.jspecify.annotations.NullMarked;
