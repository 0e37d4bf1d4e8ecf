package org.relopt.api;

/**
 * Says that an exact computation would pass a stated limit. The host refuses the input, and offers simulation if the
 * problem has a {@link Simulator}.
 */
public class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * Reports the limit.
     *
     * @param message what grew, the limit with its value, and what would make the instance smaller
     */
    public TooLargeException(String message) {
        super(message);
    }
}
