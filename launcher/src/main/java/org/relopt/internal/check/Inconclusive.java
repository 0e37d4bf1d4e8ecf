package org.relopt.internal.check;

/** A check found nothing wrong with an instance, but could not finish there. */
final class Inconclusive extends RuntimeException {
    private static final long serialVersionUID = 1;

    Inconclusive(String why) {
        super(why, null, false, false);
    }
}
