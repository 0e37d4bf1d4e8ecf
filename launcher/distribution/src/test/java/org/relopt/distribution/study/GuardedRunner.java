package org.relopt.distribution.study;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.relopt.api.InputException;
import org.relopt.api.runner.Batch;
import org.relopt.api.runner.Runner;

/** A third party's runner that works only if its secret arrives unmasked. */
public final class GuardedRunner implements Runner<GuardedRunner.Parameters> {
    public record Parameters(Map<String, String> conf, Optional<String> password) {}

    @Override
    public String id() {
        return "guarded";
    }

    @Override
    public String description() {
        return "Asks for a secret.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Optional<Pattern> redaction(Parameters parameters) {
        return Optional.of(Pattern.compile("licence"));
    }

    @Override
    public void run(Batch batch, Parameters parameters) {
        if (!"hush1".equals(parameters.conf().get("my.secret"))) {
            throw new InputException("conf", "access denied");
        }
        for (int index = 0; index < batch.size(); index++) {
            batch.deliver(index, batch.perform(batch.task(index)));
        }
    }
}
