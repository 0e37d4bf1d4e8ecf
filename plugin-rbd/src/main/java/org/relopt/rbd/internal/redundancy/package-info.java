/**
 * The probabilities of one subsystem. Start at {@link SubsystemOdds}, which chooses among {@link ActiveUnits},
 * {@link StandbyMission} and {@link RepairChain}.
 */
@NullMarked
package org.relopt.rbd.internal.redundancy;

import org.jspecify.annotations.NullMarked;
