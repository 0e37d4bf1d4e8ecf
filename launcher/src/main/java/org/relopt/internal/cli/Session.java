package org.relopt.internal.cli;

import com.google.inject.Injector;
import java.util.List;

/**
 * What a running command has at hand.
 *
 * @param arguments the command line, from the command's name on
 */
record Session(Terminal terminal, Injector services, List<String> arguments) {
    <T> T service(Class<T> type) {
        return services.getInstance(type);
    }
}
