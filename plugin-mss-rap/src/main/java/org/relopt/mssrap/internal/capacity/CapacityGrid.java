package org.relopt.mssrap.internal.capacity;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.relopt.api.Limit;

/** Measures capacities in whole ticks, taking each number as the decimal that the user wrote: 0.1 + 0.7 meets 0.8. */
public final class CapacityGrid {
    /** No capacity counts for more ticks, so the sum of two never overflows. */
    public static final long MOST_TICKS = Long.MAX_VALUE / 2;

    /** Digits finer than this many, counted from the first of the peak demand, are rounded up. */
    private static final int DIGITS = 18;

    private static final BigDecimal SHARE_THAT_MEETS = BigDecimal.ONE.subtract(BigDecimal.valueOf(Limit.TOLERANCE));

    private final BigDecimal tick;

    public CapacityGrid(List<Double> capacities, double peak) {
        BigDecimal highest = BigDecimal.valueOf(peak);
        List<BigDecimal> decimals =
                capacities.stream().distinct().map(BigDecimal::valueOf).toList();
        int finest = decimals.stream().mapToInt(BigDecimal::scale).max().orElse(0);
        int scale = Math.min(finest, DIGITS - highest.precision() + highest.scale());
        BigInteger divisor = BigInteger.ZERO;
        for (BigDecimal capacity : decimals) {
            divisor = divisor.gcd(capacity.setScale(scale, RoundingMode.CEILING).unscaledValue());
        }
        tick = new BigDecimal(divisor.max(BigInteger.ONE), scale);
    }

    /** The ticks of a capacity. */
    public long ticks(double capacity) {
        return ceiling(BigDecimal.valueOf(capacity));
    }

    /** The fewest ticks that meet a level of demand, which they do within the tolerance of a limit. */
    public long threshold(double level) {
        return ceiling(BigDecimal.valueOf(level).multiply(SHARE_THAT_MEETS));
    }

    private long ceiling(BigDecimal amount) {
        return amount.divide(tick, 0, RoundingMode.CEILING)
                .min(BigDecimal.valueOf(MOST_TICKS))
                .longValue();
    }

    public double amount(long ticks) {
        return tick.multiply(BigDecimal.valueOf(ticks)).doubleValue();
    }

    /** How far an amount lies above a number of ticks. */
    double excess(double amount, long ticks) {
        return BigDecimal.valueOf(amount)
                .subtract(tick.multiply(BigDecimal.valueOf(ticks)))
                .doubleValue();
    }
}
