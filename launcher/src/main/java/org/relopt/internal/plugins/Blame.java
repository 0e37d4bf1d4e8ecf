package org.relopt.internal.plugins;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relopt.api.InputException;
import org.relopt.api.Plugin;
import org.relopt.api.TooLargeException;
import org.relopt.error.BadInputException;
import org.relopt.error.PluginException;

/** Pins a fault on the plugin that caused it. */
public final class Blame {
    private Blame() {}

    /** Calls into a plugin. Refusals of the input pass through; any other failure is the plugin's. */
    public static <T> T guard(Plugin plugin, Supplier<T> call) {
        try {
            return call.get();
        } catch (BadInputException | PluginException | TooLargeException refusal) {
            throw refusal;
        } catch (InputException refusal) {
            throw new BadInputException(
                    (refusal.path().isEmpty() ? "" : refusal.path() + ": ") + refusal.getMessage(), refusal);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            throw threw(plugin, failure);
        }
    }

    public static PluginException threw(Plugin plugin, Throwable failure) {
        StackTraceElement[] frames = failure.getStackTrace();
        String place = "";
        for (int index = frames.length - 1; index >= 0; index--) {
            if (frames[index].getClassName().startsWith(plugin.getClass().getPackageName() + ".")) {
                place = " (" + frames[index].getFileName() + ", line " + frames[index].getLineNumber() + ")";
            }
        }
        return fault(plugin, "threw " + failure + place, failure);
    }

    /** A fault, as in "the model 'x' (x.jar) {@code deed}". */
    public static PluginException fault(Plugin plugin, String deed, @Nullable Throwable cause) {
        ClassLoader loader = plugin.getClass().getClassLoader();
        String jar = loader instanceof PluginClassLoader ? " (" + loader.getName() + ")" : "";
        return new PluginException("the " + PluginKind.of(plugin) + " '" + plugin.id() + "'" + jar + " " + deed, cause);
    }

    /** The suspect whose package is nearest the top of a stack; of two in one package, the first. */
    public static Optional<Plugin> innermost(StackTraceElement[] frames, List<Plugin> suspects) {
        for (StackTraceElement frame : frames) {
            for (Plugin suspect : suspects) {
                if (frame.getClassName().startsWith(suspect.getClass().getPackageName() + ".")) {
                    return Optional.of(suspect);
                }
            }
        }
        return Optional.empty();
    }
}
