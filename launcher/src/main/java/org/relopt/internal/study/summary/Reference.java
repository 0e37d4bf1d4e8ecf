package org.relopt.internal.study.summary;

import java.math.BigDecimal;
import org.relopt.internal.study.statistics.Ties;

/** What the runs on an instance are measured against. */
sealed interface Reference {
    double objective();

    /** Whether a design with this objective and score is as good, or better. */
    boolean isReachedBy(double value, double score);

    /** The relative error of a design. It is infinite if the reference is 0. */
    default double errorOf(double value, double score) {
        return isReachedBy(value, score) || value == objective() ? 0 : Math.abs((value - objective()) / objective());
    }

    /** The best design of the study. */
    record Found(RunFigures run) implements Reference {
        @Override
        public double objective() {
            return run.objective();
        }

        @Override
        public boolean isReachedBy(double value, double score) {
            return run.isMatchedBy(score);
        }
    }

    /** A value as it was printed. With decimals, it stands for all that round to it. */
    record Published(BigDecimal printed, boolean maximizes) implements Reference {
        @Override
        public double objective() {
            return printed.doubleValue();
        }

        @Override
        public boolean isReachedBy(double value, double score) {
            return isPrintedFor(value) || (maximizes ? value > objective() : value < objective());
        }

        boolean isPrintedFor(double value) {
            return printed.scale() > 0
                    ? Math.abs(value - objective()) <= printed.ulp().doubleValue() / 2
                    : Ties.same(value, objective());
        }
    }
}
