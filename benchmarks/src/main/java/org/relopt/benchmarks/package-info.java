/** Measures relopt beside its peers. {@link org.relopt.benchmarks.Main} lists the benchmarks. */
@NullMarked
package org.relopt.benchmarks;

import org.jspecify.annotations.NullMarked;
