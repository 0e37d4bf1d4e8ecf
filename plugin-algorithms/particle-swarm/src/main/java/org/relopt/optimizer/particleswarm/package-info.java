/** Particle swarm optimization. */
@NullMarked
package org.relopt.optimizer.particleswarm;

import org.jspecify.annotations.NullMarked;
