package org.relopt.api.runner;

import java.util.Optional;
import java.util.regex.Pattern;
import org.relopt.api.Plugin;

/**
 * A place for the runs of a study, such as this process or a cluster. Users pick it with {@code --runner}.
 *
 * <pre>{@code
 * public void run(Batch batch, Parameters parameters) {
 *     for (int index = 0; index < batch.size() && !batch.isOver(); index++) {
 *         batch.deliver(index, batch.perform(batch.task(index)));
 *     }
 * }
 * }</pre>
 *
 * @param <P> its parameters
 */
public interface Runner<P extends Record> extends Plugin {
    /** The record that {@code --param} is bound to. */
    Class<P> parameterType();

    /**
     * Has every task performed and delivers the outcomes as they come, in any order. It returns when all are delivered
     * or the batch {@linkplain Batch#isOver is over}.
     *
     * @throws org.relopt.api.InputException if a parameter turns out to be wrong
     */
    void run(Batch batch, P parameters);

    /**
     * Override it to keep further secrets out of reports, as with {@code Optional.of(Pattern.compile("licenceKey"))}.
     * The host masks a parameter, or an entry of one that is a map, if the pattern is found in its name or its value.
     * It always looks for the words secret, password, token, access key and credential.
     *
     * @since 1.1
     */
    default Optional<Pattern> redaction(P parameters) {
        return Optional.empty();
    }
}
