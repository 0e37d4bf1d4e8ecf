package org.relopt.api;

/**
 * Says that the user's input can be read, but may not be what was meant. The host adds the file and the line, and puts
 * it into the result; with {@code --strict} it refuses the input.
 *
 * <pre>{@code new Warning("pumps[2].name", "'spare' is on no path, so it is never of use; add it to one, or delete it")}</pre>
 *
 * @param path the field in doubt, from the instance and with list indices from 0; empty for the instance as a whole
 * @param message the value, what was made of it, and the remedy
 * @since 1.1
 */
public record Warning(String path, String message) {}
