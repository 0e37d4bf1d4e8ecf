package org.relopt.internal.check;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.relopt.api.Candidate;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.internal.engine.Claims;
import org.relopt.internal.engine.Job;
import org.relopt.internal.engine.JobOutcome;
import org.relopt.internal.plugins.Blame;
import org.relopt.internal.plugins.PluginContext;
import org.relopt.internal.solving.Auditor;

/**
 * A brief form of the contract checks, for a proof that rests on a third party's plugin. What the prover read of the
 * model is held against the evaluator, and a local search tries to beat the answer. Only evidence withdraws a proof: a
 * check that runs out of time, or cannot be made, leaves it standing.
 */
public final class SpotChecks implements Auditor {
    private static final int MOST_POINTS = 5;
    private static final int STEPS_OF_A_CLIMB = 3000;
    private static final int CLIMBS_FROM_ANYWHERE = 2;

    @Override
    public <G> JobOutcome<G> audit(
            Job<G> job, JobOutcome<G> run, Optimizer<?> method, Duration time, Consumer<String> warnings) {
        boolean ownModel = PluginContext.isBuiltIn(job.model());
        if (run.failure().isPresent() || (ownModel && PluginContext.isBuiltIn(method))) {
            return run;
        }
        Specimen<G> specimen = new Specimen<>(job, answers(run));
        Set<String> read = ownModel ? Set.of() : readBy(method, job);
        Duration share = time.dividedBy(3);
        if (read.contains("branching")) {
            within(job, specimen, share, () -> BranchingChecks.hint(specimen))
                    .ifPresent(hint -> warnings.accept("in " + Blame.name(job.model()) + ", " + hint));
        }
        if (!run.proved()) {
            return run;
        }
        double claimed =
                run.best().filter(Candidate::isFeasible).map(Candidate::score).orElse(Double.POSITIVE_INFINITY);
        Optional<Candidate<G>> better = within(job, specimen, share, () -> challenge(job, specimen, run, claimed));
        JobOutcome<G> shown = better.map(run::withBest).orElse(run);
        return within(job, specimen, share, () -> contradiction(specimen, read))
                .map(evidence -> Blame.fault(
                        job.model(),
                        "declares what its evaluator contradicts, so the proof is withdrawn: " + evidence
                                + ". Try `relopt plugin check` with --instance",
                        null))
                .or(() -> better.map(design -> Claims.withdrawn(
                        method,
                        job.model(),
                        job.second()
                                .map(second -> Claims.missing(job.ranking(), second, design.values()))
                                .orElseGet(() -> Claims.beaten("proof", job.ranking(), design.score(), claimed)))))
                .map(shown::withdrawn)
                .orElse(run);
    }

    private static <G> List<Candidate<G>> answers(JobOutcome<G> run) {
        List<Candidate<G>> front = run.front();
        int count = Math.min(front.size(), MOST_POINTS);
        return front.isEmpty()
                ? run.best().filter(Candidate::isFeasible).stream().toList()
                : IntStream.rangeClosed(1, count)
                        .mapToObj(point -> front.get(point * front.size() / count - 1))
                        .toList();
    }

    /** The methods of the problem that an optimizer asks for. A false declaration that it ignores spoils no proof. */
    private static Set<String> readBy(Optimizer<?> optimizer, Job<?> job) {
        Set<String> read = new HashSet<>();
        Problem<?, ?> watched = (Problem<?, ?>) Proxy.newProxyInstance(
                Problem.class.getClassLoader(), new Class<?>[] {Problem.class}, (proxy, method, arguments) -> {
                    Object answer = method.invoke(job.problem(), arguments);
                    if (answer instanceof Optional<?> capability && capability.isPresent()) {
                        read.add(method.getName());
                    }
                    return answer;
                });
        try {
            Blame.guard(
                    optimizer, () -> optimizer.accepts(watched, job.ranking().goal()));
            return read;
        } catch (RuntimeException needsItsOwnClass) {
            return Set.of();
        }
    }

    private static Optional<String> contradiction(Specimen<?> specimen, Set<String> read) {
        for (Capability capability : Capability.ALL) {
            try {
                if (read.contains(capability.method())) {
                    capability.check().accept(specimen);
                }
            } catch (AssertionError broken) {
                return Optional.of(String.valueOf(broken.getMessage()));
            } catch (Inconclusive tooLarge) {
                // The next may still show something.
            }
        }
        return Optional.empty();
    }

    /** A design that the proof rules out. A climb towards one end of a front passes by much of the rest. */
    private static <G> Optional<Candidate<G>> challenge(
            Job<G> job, Specimen<G> specimen, JobOutcome<G> run, double claimed) {
        Ranking ranking = job.ranking();
        Predicate<Candidate<G>> refutes = design -> design.isFeasible()
                && job.second()
                        .map(second -> !Claims.covers(run.front(), ranking, second, design.values()))
                        .orElseGet(() -> Claims.beats(ranking, design.score() + Claims.drift(run.trace()), claimed))
                && Claims.surelyMeets(ranking, design.values())
                && specimen.encoding.isValid(design.genome());
        Climb<G> climb = new Climb<>(specimen);
        List<G> starts = new ArrayList<>(
                specimen.witnesses().stream().map(Candidate::genome).toList());
        starts.addAll(specimen.genomes().subList(1, 1 + CLIMBS_FROM_ANYWHERE));
        return starts.stream()
                .takeWhile(start -> specimen.hasTime())
                .map(start -> climb.from(start, STEPS_OF_A_CLIMB, refutes))
                .filter(refutes)
                .findFirst();
    }

    private static <T> Optional<T> within(
            Job<?> job, Specimen<?> specimen, Duration time, Supplier<Optional<T>> search) {
        specimen.allow(time);
        try {
            return Aside.call(job.model(), time.plus(time.dividedBy(2)), search);
        } catch (ExecutionException | TimeoutException noEvidence) {
            return Optional.empty();
        }
    }
}
