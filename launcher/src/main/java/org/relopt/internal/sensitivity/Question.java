package org.relopt.internal.sensitivity;

import java.util.List;
import java.util.function.Consumer;
import org.relopt.error.BadInputException;
import org.relopt.internal.output.Words;

/**
 * What to vary, and how far.
 *
 * @param samples how many sets of inputs to draw at random; 0 for none
 * @param progress is shown a bar, from any thread
 */
public record Question(List<String> fields, double factor, int samples, Consumer<String> progress) {
    private static final int MOST_SAMPLES = 1_000_000;

    public Question {
        if (!(factor > 1 && Double.isFinite(factor))) {
            throw new BadInputException("--factor is " + Words.number(factor)
                    + "; give one above 1, such as 2 or 1.2: each input is both divided and multiplied by it");
        }
        if (samples < 0 || samples > MOST_SAMPLES) {
            throw new BadInputException("--samples is " + Words.number(samples, 10) + "; give 1 to 1,000,000");
        }
        fields = List.copyOf(fields);
    }
}
