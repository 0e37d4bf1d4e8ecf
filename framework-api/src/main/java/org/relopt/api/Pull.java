package org.relopt.api;

/**
 * Tells a bound or a dominance rule which way a goal pulls a metric. Ask {@link Ranking#pull(int)}.
 *
 * <pre>{@code if (!ranking.pull(cost).up()) dropOptionsThatOnlyCostMore();}</pre>
 *
 * @since 1.1
 */
public enum Pull {
    /** The metric cannot tell two designs apart. */
    NONE,
    /** A lower value may be better, and is never worse. */
    DOWN,
    /** A higher value may be better, and is never worse. */
    UP,
    /** Either may be better, as under a limit with two ends. */
    BOTH;

    static Pull of(boolean down, boolean up) {
        return down ? (up ? BOTH : DOWN) : (up ? UP : NONE);
    }

    /** Whether a lower value may be better. */
    public boolean down() {
        return this == DOWN || this == BOTH;
    }

    /** Whether a higher value may be better. */
    public boolean up() {
        return this == UP || this == BOTH;
    }
}
