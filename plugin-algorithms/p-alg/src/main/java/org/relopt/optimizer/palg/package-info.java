/** P-Alg, the path-priority heuristic of Kumar, Chaturvedi and Pahuja. */
@NullMarked
package org.relopt.optimizer.palg;

import org.jspecify.annotations.NullMarked;
