package org.relopt.internal.study.summary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.relopt.internal.study.statistics.Spread;
import org.relopt.internal.study.statistics.Ties;
import org.relopt.internal.study.store.Plan;
import org.relopt.internal.study.store.StudyFolder;

/** Summarises those runs of a plan that a folder holds. Designs and traces pass through memory one at a time. */
public final class Summarizer {
    private final Plan plan;
    private final StudyFolder folder;

    private Summarizer(Plan plan, StudyFolder folder) {
        this.plan = plan;
        this.folder = folder;
    }

    public static Summary summarize(Plan plan, StudyFolder folder) {
        return new Summarizer(plan, folder).summary();
    }

    private Summary summary() {
        List<Contest> contests = plan.instances().stream()
                .map(one -> Contest.of(one, plan, folder))
                .toList();
        Rankings rankings = Rankings.of(contests, plan.optimizers());
        List<Summary.Standing> standings = standings(contests, rankings);
        List<Summary.Skipped> skipped = new ArrayList<>();
        List<Summary.Failure> failures = new ArrayList<>();
        for (Contest contest : contests) {
            String name = contest.instance().name();
            contest.instance()
                    .skipped()
                    .forEach((label, reason) -> skipped.add(new Summary.Skipped(name, label, reason)));
            contest.runs().forEach((label, runs) -> {
                List<RunFigures> failed =
                        runs.stream().filter(run -> run.fault().isPresent()).toList();
                if (!failed.isEmpty()) {
                    RunFigures first = failed.get(0);
                    failures.add(new Summary.Failure(
                            name,
                            label,
                            failed.size(),
                            first.seed(),
                            first.fault().orElseThrow()));
                }
            });
        }
        return new Summary(
                plan.name(),
                plan.budget(),
                plan.seeds(),
                plan.runs(),
                standings.stream().mapToInt(Summary.Standing::runs).sum(),
                plan.optimizers(),
                plan.baseline(),
                standings,
                groups(contests),
                rankings.friedman(),
                Rankings.across(contests, plan.optimizers()),
                contests.stream().map(this::instance).toList(),
                skipped,
                failures);
    }

    private List<Summary.Group> groups(List<Contest> contests) {
        Map<String, List<Contest>> groups = contests.stream()
                .collect(Collectors.groupingBy(
                        contest -> contest.instance().group(), LinkedHashMap::new, Collectors.toList()));
        if (groups.size() == 1 || groups.size() == contests.size()) {
            return List.of();
        }
        return groups.entrySet().stream()
                .map(group -> new Summary.Group(
                        group.getKey(), standings(group.getValue(), Rankings.of(group.getValue(), plan.optimizers()))))
                .toList();
    }

    private List<Summary.Standing> standings(List<Contest> contests, Rankings rankings) {
        return plan.optimizers().stream()
                .map(label -> standing(label, contests, rankings))
                .toList();
    }

    private static Summary.Standing standing(String label, List<Contest> contests, Rankings rankings) {
        int judged = contests.stream()
                .filter(contest -> contest.reference().isPresent())
                .mapToInt(contest -> contest.runsOf(label).size())
                .sum();
        double optimal =
                contests.stream().mapToInt(contest -> contest.optimal(label)).sum();
        return new Summary.Standing(
                label,
                contests.stream()
                        .mapToInt(contest -> contest.runsOf(label).size())
                        .sum(),
                contests.stream().mapToInt(contest -> contest.feasible(label)).sum(),
                boxed(contests.stream()
                        .flatMapToDouble(contest -> contest.errors(label))
                        .average()),
                boxed(contests.stream()
                        .flatMapToDouble(contest -> contest.errors(label))
                        .max()),
                judged == 0 ? Optional.empty() : Optional.of(optimal / judged),
                boxed(contests.stream()
                        .flatMapToDouble(contest -> contest.seconds(label))
                        .average()),
                Optional.ofNullable(rankings.meanRanks().get(label)));
    }

    private Summary.InstanceSummary instance(Contest contest) {
        Plan.Case instance = contest.instance();
        long lastEvaluation = contest.runs().values().stream()
                .flatMap(List::stream)
                .mapToLong(RunFigures::evaluations)
                .max()
                .orElse(0);
        return new Summary.InstanceSummary(
                instance.name(),
                instance.model(),
                instance.goal(),
                instance.objective(),
                instance.maximizes(),
                contest.reference().map(Reference::objective),
                contest.provesReference(),
                contest.verdict(),
                contest.runs().keySet().stream()
                        .map(label -> performance(contest, label, lastEvaluation))
                        .toList(),
                Rankings.within(contest));
    }

    private Summary.Performance performance(Contest contest, String label, long lastEvaluation) {
        Plan.Case instance = contest.instance();
        Convergence convergence = new Convergence(
                lastEvaluation, instance.objective(), instance.maximizes(), contest.reference(), plan.tolerance());
        folder.runs(Objects.requireNonNull(instance.setups().get(label)), plan).forEach(convergence::add);
        Optional<Spread> objective = contest.objective(label);
        Optional<Spread> seconds = Spread.of(contest.seconds(label).toArray(), false);
        Optional<String> baseline = Optional.of(plan.baseline()).filter(other -> !other.equals(label));
        return new Summary.Performance(
                label,
                contest.runsOf(label).size(),
                contest.feasible(label),
                contest.optimal(label),
                objective,
                seconds,
                gain(objective, baseline.flatMap(contest::objective), instance.maximizes()),
                gain(
                        seconds,
                        baseline.flatMap(
                                other -> Spread.of(contest.seconds(other).toArray(), false)),
                        false),
                boxed(contest.errors(label).average()),
                boxed(contest.errors(label).max()),
                convergence.toTarget(),
                convergence.checkpoints());
    }

    private static Optional<Summary.Gain> gain(Optional<Spread> own, Optional<Spread> baseline, boolean maximizes) {
        return own.flatMap(ours -> baseline.map(theirs -> new Summary.Gain(
                percent(ours.best(), theirs.best(), maximizes),
                percent(ours.mean(), theirs.mean(), maximizes),
                percent(ours.worst(), theirs.worst(), maximizes))));
    }

    private static Optional<Double> percent(double own, double baseline, boolean maximizes) {
        double lead = maximizes ? own - baseline : baseline - own;
        return Optional.of(Ties.same(own, baseline) ? 0 : 100 * lead / Math.abs(baseline))
                .filter(Double::isFinite);
    }

    private static Optional<Double> boxed(OptionalDouble value) {
        return value.stream().boxed().findFirst();
    }
}
