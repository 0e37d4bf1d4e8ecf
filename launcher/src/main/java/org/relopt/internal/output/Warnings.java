package org.relopt.internal.output;

import java.util.function.Consumer;

/** Where the host says what the user should know but what does not stop the work. */
@FunctionalInterface
public interface Warnings extends Consumer<String> {}
