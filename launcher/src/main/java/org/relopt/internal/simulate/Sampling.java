package org.relopt.internal.simulate;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.relopt.error.BadInputException;
import org.relopt.solve.SolveOptions;

/**
 * How to run a simulation.
 *
 * @param progress hears now and then how many samples there are
 */
public record Sampling(
        long samples,
        double confidence,
        long seed,
        int threads,
        Optional<Duration> timeLimit,
        BooleanSupplier cancelled,
        LongConsumer progress) {

    public static final long MOST_SAMPLES = 1_000_000_000_000L;
    public static final double USUAL_CONFIDENCE = 0.95;
    private static final long USUAL_SAMPLES = 1_000_000;
    private static final double MOST_CONFIDENCE = 0.999_999_999;

    public Sampling {
        if (samples < 1 || samples > MOST_SAMPLES) {
            throw new BadInputException("--samples " + samples + " is out of range; give 1 to " + MOST_SAMPLES);
        }
        if (!(confidence >= 0.5 && confidence <= MOST_CONFIDENCE)) {
            throw new BadInputException("--confidence " + confidence
                    + " is out of range; give a fraction from 0.5 to 0.999999999, such as 0.95");
        }
    }

    /** With the seed, threads, time limit and cancellation of the options; by default a million samples, or all that fit the time. */
    public static Sampling of(Optional<Long> samples, double confidence, SolveOptions options, LongConsumer progress) {
        return new Sampling(
                samples.orElse(options.timeLimit().isEmpty() ? USUAL_SAMPLES : MOST_SAMPLES),
                confidence,
                options.seed(),
                options.threads(),
                options.timeLimit(),
                options::isCancelled,
                progress);
    }

    /** Whether a simulation that began at this {@link System#nanoTime} must end now. */
    boolean isOver(long start) {
        return cancelled.getAsBoolean()
                || (timeLimit.isPresent()
                        && System.nanoTime() - start >= timeLimit.get().toNanos());
    }
}
