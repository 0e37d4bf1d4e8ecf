package org.relopt.internal.operations;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.relopt.internal.results.Evaluation;
import org.relopt.internal.results.NamedDesign;
import org.relopt.internal.results.WarningLog;
import org.relopt.internal.results.WarningPolicy;
import org.relopt.internal.solving.OpenInstance;

/** Computes the metrics of given designs. It needs no goal. */
public final class Evaluate {
    private final WarningPolicy policy;

    @Inject
    Evaluate(WarningPolicy policy) {
        this.policy = policy;
    }

    /** Without any design, it takes the system as it stands. */
    public <G> Evaluation run(OpenInstance<G> open, List<GivenDesign> given) {
        WarningLog log = policy.log(open.warnings());
        List<NamedDesign> designs = new ArrayList<>();
        for (GivenDesign design : given.isEmpty() ? List.of(GivenDesign.STANDING) : given) {
            G genome = design.genome(open, log);
            designs.add(new NamedDesign(design.name(), open.evaluate(genome)));
            String label = given.size() > 1 ? "with " + design.name() + ": " : "";
            open.warningsOf(genome).forEach(warning -> log.accept(label + warning));
        }
        return new Evaluation(open.subject(), designs, log.settle());
    }
}
