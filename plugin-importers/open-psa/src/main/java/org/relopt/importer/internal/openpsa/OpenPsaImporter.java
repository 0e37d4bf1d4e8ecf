package org.relopt.importer.internal.openpsa;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.Importer;
import org.relopt.api.Measures;
import org.relopt.api.Quantity;
import org.relopt.api.Range;
import org.relopt.importer.internal.common.Xml;

/**
 * Reads the fault-tree, stochastic and common-cause layers of the Open-PSA Model Exchange Format. {@link Definitions}
 * collects what the files define, {@link Formulas} and {@link Expressions} give it meaning, and {@link TreeWriter} writes
 * what lies under the top gate.
 */
public final class OpenPsaImporter implements Importer<OpenPsaImporter.Parameters> {
    /** What the format leaves to the tool. */
    public record Parameters(
            @Doc("The time at which the top event's probability is wanted, in hours")
            @Measures(value = Quantity.TIME, unit = "h")
            @Range(min = 0)
            @Default("8760")
            double missionTime,

            @Doc("The top gate; by default the one that no other gate uses")
            Optional<String> top) {}

    /** For {@link java.util.ServiceLoader}. */
    public OpenPsaImporter() {}

    @Override
    public String id() {
        return "open-psa";
    }

    @Override
    public String description() {
        return "A fault tree in the Open-PSA Model Exchange Format, from one file or several.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public boolean reads(Source file) {
        return Xml.holds(file, "opsa-mef");
    }

    @Override
    public Map<String, Object> read(List<Source> files, Parameters parameters, Consumer<String> warnings) {
        Definitions definitions = new Definitions(warnings);
        files.forEach(file -> definitions.collect(Xml.root(file, "opsa-mef")));
        Definition top = definitions.top(parameters.top(), files.get(0).name());
        Expressions expressions = new Expressions(definitions, parameters.missionTime(), warnings);
        Event system = new Formulas(definitions, expressions).event(top);
        if (system instanceof Event.Constant constant) {
            warnings.accept(top.element().place() + ": the gate '" + top.name() + "' is always " + constant.occurs()
                    + ", whatever fails; check its house events and constants");
        }
        return new TreeWriter(definitions.eventNames(), parameters.missionTime()).instance(top.name(), system);
    }
}
