package org.relopt.api.encoding;

/** One position of an integer vector, as it was declared. */
record Gene(int min, int max, double size) {
    Gene {
        if (min > max) {
            throw new IllegalArgumentException("A count's minimum, " + min + ", is above its maximum, " + max);
        }
    }
}
