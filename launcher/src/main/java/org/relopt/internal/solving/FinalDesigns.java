package org.relopt.internal.solving;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.relopt.api.Candidate;
import org.relopt.api.Metric;
import org.relopt.api.Ranking;
import org.relopt.api.TooLargeException;
import org.relopt.error.PluginException;
import org.relopt.internal.engine.Claims;
import org.relopt.internal.engine.JobOutcome;
import org.relopt.internal.plugins.Blame;
import org.relopt.solve.Design;

/**
 * The designs of a run, evaluated afresh and in full, so that what is printed does not rest on the search's shortcuts.
 *
 * @param fault what went wrong in the run, or else in this evaluation
 */
record FinalDesigns(List<Design> designs, Optional<PluginException> fault) {
    /**
     * Evaluates the designs found. If the model can no longer be asked, they keep the values that the search saw.
     *
     * @param searched the metrics that the search computed
     * @param ledger its claims are held against the fresh values
     */
    static <G> FinalDesigns of(
            OpenInstance<G> open,
            JobOutcome<?> run,
            List<Candidate<G>> found,
            Set<Metric> searched,
            Ledger ledger,
            Consumer<String> warnings) {
        Optional<PluginException> fault = faultOf(open, run, !found.isEmpty(), warnings);
        if (!found.isEmpty() && !run.stuck()) {
            try {
                List<G> genomes = found.stream().map(Candidate::genome).toList();
                List<Design> designs = afresh(open, genomes, searched, warnings);
                if (fault.isEmpty() && ledger.hasClaims()) {
                    confirm(open, run, found, designs.stream().map(open::values).toList(), searched, ledger);
                }
                return new FinalDesigns(designs, fault.or(ledger::refutation));
            } catch (PluginException late) {
                fault = fault.or(() -> Optional.of(late));
            }
        }
        return new FinalDesigns(
                found.stream()
                        .map(candidate -> open.design(candidate.genome(), candidate.values(), searched))
                        .toList(),
                fault);
    }

    /** A claim was made of the values that the search saw, so it falls if they were not the design's. */
    private static <G> void confirm(
            OpenInstance<G> open,
            JobOutcome<?> run,
            List<Candidate<G>> found,
            List<double[]> fresh,
            Set<Metric> searched,
            Ledger ledger) {
        Ranking ranking = open.ranking();
        for (int index = 0; index < fresh.size(); index++) {
            double seen = ranking.score(found.get(index).values());
            double score = ranking.score(fresh.get(index));
            double slack = Ledger.slack(open.problem(), run, fresh.get(index));
            if (Claims.beats(ranking, Math.min(seen, score) + slack, Math.max(seen, score))) {
                ledger.refute(Blame.fault(
                        open.model(),
                        "gave one design " + ranking.goal().objective() + " " + ranking.valueAt(seen)
                                + " in the search and " + ranking.valueAt(score) + " afterwards, so every proof and"
                                + " bound is withdrawn. Try `relopt plugin check` with --instance",
                        null));
            }
        }
        ledger.offer(open.problem().metrics(), searched, fresh);
    }

    private static Optional<PluginException> faultOf(
            OpenInstance<?> open, JobOutcome<?> run, boolean foundAny, Consumer<String> warnings) {
        RuntimeException failure = run.failure().orElse(null);
        if (failure instanceof TooLargeException limit) {
            if (!foundAny) {
                throw open.refusal(limit);
            }
            warnings.accept("the search ended early: " + limit.getMessage());
        } else if (failure instanceof PluginException fault) {
            return Optional.of(fault);
        } else if (failure != null) {
            throw failure;
        }
        return Optional.empty();
    }

    private static <G> List<Design> afresh(
            OpenInstance<G> open, List<G> genomes, Set<Metric> searched, Consumer<String> warnings) {
        try {
            return open.evaluate(genomes, new LinkedHashSet<>(open.problem().metrics()));
        } catch (TooLargeException limit) {
            warnings.accept("only the metrics of the goal are given: " + limit.getMessage());
            return open.ask(() -> open.evaluate(genomes, searched));
        }
    }
}
