package org.relopt.internal.plugins;

import java.util.ArrayList;
import java.util.Arrays;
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
            return PluginContext.call(plugin, call);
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
        String place = "";
        for (Throwable link : chain(failure)) {
            place = Arrays.stream(link.getStackTrace())
                    .filter(frame ->
                            frame.getClassName().startsWith(plugin.getClass().getPackageName() + "."))
                    .findFirst()
                    .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
                    .orElse(place);
        }
        return fault(plugin, "threw " + withRootCause(failure) + place, failure);
    }

    /** A failure and, unless it says so itself, what lies at the bottom of it. */
    public static String withRootCause(Throwable failure) {
        List<Throwable> chain = chain(failure);
        String root = chain.get(chain.size() - 1).toString();
        return failure.toString().contains(root) ? failure.toString() : failure + ", caused by " + root;
    }

    /** Causes can form a ring. */
    private static List<Throwable> chain(Throwable failure) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable link = failure; link != null && !chain.contains(link); link = link.getCause()) {
            chain.add(link);
        }
        return chain;
    }

    /** A fault, as in "the model 'x' (x.jar) {@code deed}". */
    public static PluginException fault(Plugin plugin, String deed, @Nullable Throwable cause) {
        return new PluginException(name(plugin) + " " + deed, cause);
    }

    /** As in "the model 'x' (x.jar)". */
    public static String name(Plugin plugin) {
        ClassLoader loader = plugin.getClass().getClassLoader();
        String jar = loader instanceof PluginClassLoader ? " (" + loader.getName() + ")" : "";
        return "the " + PluginKind.of(plugin) + " '" + plugin.id() + "'" + jar;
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
