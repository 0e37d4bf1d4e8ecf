package org.relopt.api.encoding;

import java.util.Arrays;
import org.relopt.api.Encoding;

/** What the encodings of {@code int[]} have in common. */
abstract class IntGenes implements Encoding<int[]> {
    @Override
    public void copy(int[] source, int[] target) {
        System.arraycopy(source, 0, target, 0, source.length);
    }

    @Override
    public boolean same(int[] first, int[] second) {
        return Arrays.equals(first, second);
    }
}
