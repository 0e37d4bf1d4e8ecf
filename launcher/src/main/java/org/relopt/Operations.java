package org.relopt;

import jakarta.inject.Inject;
import org.relopt.internal.operations.Evaluate;
import org.relopt.internal.operations.Explain;
import org.relopt.internal.operations.Load;
import org.relopt.internal.operations.Simulate;
import org.relopt.internal.operations.Solve;
import org.relopt.internal.operations.TraceFront;
import org.relopt.internal.operations.Vary;
import org.relopt.internal.operations.study.Compare;
import org.relopt.internal.operations.study.Tune;

/** What the facade calls. */
record Operations(
        Load load,
        Solve solve,
        TraceFront front,
        Evaluate evaluate,
        Explain explain,
        Simulate simulate,
        Vary vary,
        Compare compare,
        Tune tune,
        Reports reports) {
    @Inject
    Operations {}
}
