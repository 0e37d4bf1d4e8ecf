package org.relopt.api;

/**
 * Says what a number is: a field's with {@link Measures}, a metric's with {@link Metric#measuring}. Later releases may
 * add kinds.
 *
 * @since 1.1
 */
public enum Quantity {
    /** A life, a repair time, a mission time or another duration. */
    TIME,
    /** Events in a unit of time, such as a failure rate. */
    RATE,
    /** What a unit supplies, or a demand for it: a power, a flow, a mass flow or a data rate. */
    CAPACITY,
    /** A price or an expense. One instance has one currency. */
    MONEY,
    /** The probability of a failure, or of one state among several. */
    PROBABILITY,
    /** The probability that something works. An error in it is an error in its complement. */
    SUCCESS_PROBABILITY
}
