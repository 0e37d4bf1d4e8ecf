package org.relopt.error;

import org.jspecify.annotations.Nullable;

/** A fault in a plugin rather than in the user's input. The message names the plugin. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Reports a fault, with what the plugin threw if it threw anything. */
    public PluginException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
