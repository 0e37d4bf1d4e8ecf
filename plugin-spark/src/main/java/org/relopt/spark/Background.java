package org.relopt.spark;

/** Threads that do not keep their process alive. */
final class Background {
    private Background() {}

    static Thread start(Runnable work) {
        Thread thread = new Thread(work, "relopt-spark");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
