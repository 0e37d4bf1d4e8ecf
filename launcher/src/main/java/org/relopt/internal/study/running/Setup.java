package org.relopt.internal.study.running;

import java.util.Map;
import org.relopt.internal.study.store.RunRecord;

/**
 * An optimizer with its parameters and budget on an instance: a run without its seed.
 *
 * @param key the digest of the inputs, under which its runs are recorded
 * @param instance the instance's name
 * @param inputs all but the seed that a result depends on
 * @param given the parameters as the user wrote them
 */
public record Setup(String key, String instance, String label, Map<String, Object> inputs, Map<String, String> given) {
    static final String INSTANCE = "instance";
    static final String MODEL = "model";
    static final String OPTIMIZER = "optimizer";
    static final String PARAMETERS = "parameters";
    static final String BUDGET = "budget";
    static final String PLUGINS = "plugins";

    /** One run of a setup. */
    public record Task(Setup setup, long seed) {
        RunRecord toRecord() {
            return RunRecord.task(setup.key, seed, setup.instance, setup.label, setup.inputs, setup.given);
        }
    }

    public Task withSeed(long seed) {
        return new Task(this, seed);
    }
}
