/** Redundancy allocation in a system of any coherent structure, given as path sets or as a network. */
@NullMarked
package org.relopt.complexnet;

import org.jspecify.annotations.NullMarked;
