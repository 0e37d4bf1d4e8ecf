/** Element sequencing in a linear consecutively connected system, after Levitin, Yeh and Dai (2014). */
@NullMarked
package org.relopt.lccs;

import org.jspecify.annotations.NullMarked;
