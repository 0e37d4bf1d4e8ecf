package org.relopt.internal.cli;

import java.io.PrintWriter;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.relopt.internal.output.Cells;
import org.relopt.solve.Cancellation;
import org.relopt.solve.Outcome;

/** The user's end of a command: results, messages, a line of live progress, and Ctrl-C. */
public final class Terminal implements Consumer<String> {
    private static final String CLEAR_LINE = "\r\u001b[K";
    private static final int PROGRESS_WIDTH = 79;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean live;
    private final Cancellation cancellation = new Cancellation();

    private volatile boolean interruptible;
    private boolean showsProgress;

    /** Progress is shown only if {@code live} says that a person is watching standard error. */
    public Terminal(PrintWriter out, PrintWriter err, boolean live) {
        this.out = out;
        this.err = err;
        this.live = live;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Writes a result to standard output. */
    synchronized void print(String text) {
        clearProgress();
        out.print(text);
        out.flush();
    }

    /** Writes a warning to standard error. */
    @Override
    public void accept(String warning) {
        tell("warning: " + warning);
    }

    /** Writes a message to standard error. */
    synchronized void tell(String message) {
        clearProgress();
        err.print(message.lines().map(Cells::printable).collect(Collectors.joining("\n", "", "\n")));
        err.flush();
    }

    /** Names the plugin whose fault ended a search, if one did. */
    void reportFault(Outcome outcome) {
        outcome.fault().ifPresent(fault -> reportError(String.valueOf(fault.getMessage()), fault));
    }

    void reportError(String message, Throwable cause) {
        tell("relopt: " + message);
        if (System.getenv("RELOPT_DEBUG") != null) {
            cause.printStackTrace(err);
        }
    }

    /** Replaces the line of progress. */
    synchronized void progress(String line) {
        if (live) {
            err.print(CLEAR_LINE + Cells.printable(line.substring(0, Math.min(line.length(), PROGRESS_WIDTH))));
            err.flush();
            showsProgress = true;
        }
    }

    synchronized void clearProgress() {
        if (showsProgress) {
            err.print(CLEAR_LINE);
            err.flush();
            showsProgress = false;
        }
    }

    /** A command that asks for this promises to heed it, and the process waits for that command after Ctrl-C. */
    Cancellation cancellation() {
        interruptible = true;
        return cancellation;
    }

    /** Asks the command to stop. Returns whether it listens. */
    public boolean interrupt() {
        cancellation.cancel();
        return interruptible;
    }
}
