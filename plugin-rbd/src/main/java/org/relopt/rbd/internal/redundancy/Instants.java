package org.relopt.rbd.internal.redundancy;

/**
 * The times at which a system is looked at, each with its weight in a sum.
 *
 * @param mission whether they lie on a mission with no repair. If not, they lie in the long run, where only the time
 *     since each proof test matters.
 */
public record Instants(boolean mission, double[] times, double[] weights) {
    /** One time of a mission. */
    public static Instants ofMission(double time) {
        return new Instants(true, new double[] {time}, new double[] {1});
    }

    public int size() {
        return times.length;
    }
}
