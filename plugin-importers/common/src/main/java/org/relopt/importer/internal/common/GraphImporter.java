package org.relopt.importer.internal.common;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.Importer;
import org.relopt.api.InputException;

/** An importer of one format of graphs. All take the same parameters and write the same instance. */
public abstract class GraphImporter implements Importer<GraphImporter.Parameters> {
    /** Failure data are text, so that they can carry a unit into the instance. */
    public record Parameters(
            @Doc("Of each link whose edge has no failure data")
            Optional<String> availability,

            @Doc("Of each link whose edge has no failure data")
            Optional<String> reliability,

            @Doc("Of each link whose edge has no failure data")
            Optional<String> failureProbability,

            @Doc("Of each link whose edge has no failure data; hours, or with a unit")
            Optional<String> mtbf,

            @Doc("Of each link whose edge has no failure data; per hour, or with a unit")
            Optional<String> failureRate,

            @Doc("Of each link that has a rate but no repair time; hours, or with a unit")
            Optional<String> mttr,

            @Doc("How long the network must work with no repair; hours, or with a unit")
            Optional<String> missionTime,

            @Doc("The nodes that must stay connected, by label or id; by default all") @Default
            List<String> terminals) {}

    protected abstract Graph graph(Source file, Consumer<String> warnings);

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Map<String, Object> read(List<Source> files, Parameters parameters, Consumer<String> warnings) {
        if (files.size() > 1) {
            throw new InputException(files.get(1).name(), "a network comes from one file; import each on its own");
        }
        Source file = files.get(0);
        return new NetworkWriter(file.name(), graph(file, warnings), parameters, warnings).instance();
    }
}
