package org.relopt.error;

/** Refuses a file, an option or a design. The message names the place, the value and the remedy. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Refuses input with a message meant for the user. */
    public BadInputException(String message) {
        super(message);
    }

    /** Refuses input with a message meant for the user, and keeps what revealed the fault. */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
