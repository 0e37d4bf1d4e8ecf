package org.relopt.internal.plugins;

/**
 * A jar, or one plugin in it, that did not load.
 *
 * @param origin the jar or folder
 * @param cause what went wrong and what to do about it
 */
public record LoadFailure(String origin, String cause) {}
