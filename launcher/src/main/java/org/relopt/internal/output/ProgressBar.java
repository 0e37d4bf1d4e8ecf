package org.relopt.internal.output;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A bar, a count of runs, and the time that the rest should take. */
public final class ProgressBar {
    private static final int WIDTH = 30;
    private static final long INTERVAL = TimeUnit.MILLISECONDS.toNanos(100);

    private final Consumer<String> display;
    private final int total;
    private final int before;
    private final long start = System.nanoTime();
    private long shownAt = start;
    private int done;

    /** Of {@code total} runs, {@code before} were recorded earlier, and say nothing of the pace. */
    public ProgressBar(int total, int before, Consumer<String> display) {
        this.display = display;
        this.total = total;
        this.before = before;
        display.accept(line(total, before, 0, 0));
    }

    public synchronized void advance() {
        done++;
        long now = System.nanoTime();
        if (now - shownAt >= INTERVAL) {
            shownAt = now;
            display.accept(line(total, before, done, (now - start) / 1e9));
        }
    }

    static String line(int total, int before, int done, double seconds) {
        int finished = before + done;
        int filled = (int) ((long) WIDTH * finished / total);
        String bar = String.format(
                Locale.ROOT, "[%s%s] %,d of %,d runs", "#".repeat(filled), "-".repeat(WIDTH - filled), finished, total);
        if (done == 0) {
            return bar;
        }
        long left = (long) Math.ceil(seconds / done * (total - finished));
        return bar + String.format(Locale.ROOT, ", %d:%02d:%02d left", left / 3600, left / 60 % 60, left % 60);
    }
}
