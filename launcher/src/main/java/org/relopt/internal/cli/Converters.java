package org.relopt.internal.cli;

import java.math.BigDecimal;
import java.time.Duration;
import org.relopt.error.BadInputException;
import org.relopt.internal.output.Durations;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * Reads the values of options. These are classes because lambdas of Picocli's interfaces can crash Java 17 as it
 * writes the class archive (JDK-8274944).
 */
final class Converters {
    private Converters() {}

    static CommandLine addTo(CommandLine line) {
        return line.registerConverter(Long.class, new WholeNumber())
                .registerConverter(long.class, new WholeNumber())
                .registerConverter(Duration.class, new Time());
    }

    private static final class WholeNumber implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            try {
                return new BigDecimal(text).longValueExact();
            } catch (NumberFormatException | ArithmeticException refusal) {
                throw new TypeConversionException(
                        "'" + text + "' is not a whole number of at most 18 digits; write it as 200000 or 2e5");
            }
        }
    }

    private static final class Time implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            try {
                return Durations.parse(text);
            } catch (BadInputException refusal) {
                throw new TypeConversionException(refusal.getMessage());
            }
        }
    }
}
