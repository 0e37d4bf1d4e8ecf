package org.relopt.internal.study;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.relopt.api.Goal;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.InstanceReader;
import org.relopt.internal.input.LoadedInstance;
import org.relopt.internal.input.Overrides;
import org.relopt.internal.input.Records;
import org.relopt.internal.operations.Load;
import org.relopt.internal.output.Durations;
import org.relopt.internal.output.Words;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.internal.results.WarningLog;
import org.relopt.internal.results.Wording;
import org.relopt.internal.solving.Matchmaker;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.study.running.Budget;
import org.relopt.internal.study.running.Setup;
import org.relopt.internal.study.running.Setups;
import org.relopt.internal.study.store.Plan;
import org.relopt.internal.study.store.StudyFolder;
import org.relopt.solve.SolveOptions;

/** Checks one study file and all that it names, and works out its runs. Whatever is wrong shows before the first. */
public final class Planner {
    private static final String PROOF_LABEL = "(proof)";

    private final PluginCatalog catalog;
    private final Expansion expansion;
    private final Setups setups;
    private final Load load;
    private final List<Plan.Case> cases = new ArrayList<>();
    private final List<Setup> contests = new ArrayList<>();
    private final List<Setup.Task> tasks = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Set<Path> files = new LinkedHashSet<>();

    /**
     * A study that is ready to run.
     *
     * @param tasks seed by seed, so that an interrupted study is balanced and the early pace tells the time left
     * @param files every file that was read
     */
    public record Planned(Plan plan, List<Setup.Task> tasks, Setups setups, List<Path> files) {}

    @Inject
    Planner(PluginCatalog catalog, Expansion expansion, Setups setups, Load load) {
        this.catalog = catalog;
        this.expansion = expansion;
        this.setups = setups;
        this.load = load;
    }

    /** The budget and the first seed of the command line replace the file's. */
    public Planned plan(Path file, Budget override, Optional<Long> seed, WarningLog warnings) {
        StudyFile study = Records.read(file, StudyFile.class, warnings);
        files.add(file);
        Budget budget =
                override.or(new Budget(study.maxEvaluations(), study.timeLimit().map(Durations::parse)));
        each(
                file,
                "optimizers",
                study.optimizers(),
                entrant -> Setups.parameters(catalog.optimizer(entrant.id()), entrant.params()));
        addInstances(file, study, budget, warnings);
        if (contests.isEmpty()) {
            throw new BadInputException(file + ": no optimizer fits any instance: "
                    + cases.get(0).skipped() + ". `relopt list` shows what fits");
        }
        long firstSeed = seed.orElse(study.firstSeed());
        for (int index = 0; index < study.seeds(); index++) {
            for (Setup setup : contests) {
                tasks.add(setup.withSeed(firstSeed + index));
            }
        }
        List<String> labels =
                study.optimizers().stream().map(StudyFile.Entrant::name).toList();
        Plan plan = new Plan(
                StudyFolder.FORMAT,
                study.name().orElse(String.valueOf(file.getFileName())),
                budget.toString(),
                firstSeed,
                study.seeds(),
                study.baseline().orElse(labels.get(0)),
                study.tolerance(),
                labels,
                cases,
                warnings.settle());
        return new Planned(plan, tasks, setups, List.copyOf(files));
    }

    /** Adds the entry's place to a refusal. */
    private static <T> void each(Path file, String field, List<T> entries, Consumer<T> action) {
        for (int index = 0; index < entries.size(); index++) {
            try {
                action.accept(entries.get(index));
            } catch (BadInputException refusal) {
                throw new BadInputException(file + ": " + field + "[" + index + "]: " + refusal.getMessage(), refusal);
            }
        }
    }

    private void addInstances(Path file, StudyFile study, Budget budget, WarningLog warnings) {
        InstanceReader reader = load.reader(warnings);
        record Entry(StudyFile.Source source, List<Expansion.Member> members, List<List<Expansion.Bound>> variants) {}
        List<Entry> entries = new ArrayList<>();
        each(
                file,
                "instances",
                study.instances(),
                source -> entries.add(
                        new Entry(source, expansion.members(source, file, reader), Expansion.variants(source))));
        double runs = entries.stream()
                        .mapToDouble(entry -> (double) entry.members().size()
                                * entry.variants().size())
                        .sum()
                * study.optimizers().size()
                * study.seeds();
        if (runs > Plan.MOST_RUNS) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s: %,.0f runs are more than the limit of %,d; split the study",
                    file,
                    runs,
                    Plan.MOST_RUNS));
        }
        Map<String, Set<String>> namesakes = new HashMap<>();
        entries.forEach(entry -> entry.members()
                .forEach(member -> namesakes
                        .computeIfAbsent(member.name(), name -> new HashSet<>())
                        .add(member.fullName())));
        each(file, "instances", entries, entry -> {
            StudyFile.Source source = entry.source();
            Iterator<String> references =
                    references(source, entry.members().size() * entry.variants().size());
            // The limits are named while reading, so that table columns are matched to them.
            List<String> limits =
                    entry.variants().get(0).stream().map(Object::toString).toList();
            for (Expansion.Member member : entry.members()) {
                LoadedInstance base =
                        member.load().apply(new Overrides(source.minimize(), source.maximize(), limits, source.set()));
                files.addAll(base.files());
                String name =
                        namesakes.getOrDefault(member.name(), Set.of()).size() > 1 ? member.fullName() : member.name();
                for (List<Expansion.Bound> variant : entry.variants()) {
                    Goal goal = base.goal();
                    for (Expansion.Bound bound : variant) {
                        goal = bound.applyTo(goal);
                    }
                    String suffix = variant.stream().map(bound -> " " + bound).collect(Collectors.joining());
                    base.requireObjective();
                    OpenInstance<?> open = OpenInstance.of(base.withGoal(goal));
                    open.warnings().forEach(warnings);
                    Optional<String> published =
                            references.hasNext() ? Optional.of(references.next()) : Optional.empty();
                    addCase(name + suffix, Expansion.group(source), published, open, study, budget);
                }
            }
        });
    }

    private static Iterator<String> references(StudyFile.Source source, int instances) {
        if (!source.references().isEmpty() && source.references().size() != instances) {
            throw new BadInputException("has " + Words.count(source.references().size(), "reference") + " for "
                    + Words.count(instances, "instance")
                    + "; give one for each, in their order, as references: [a, b]");
        }
        return source.references().iterator();
    }

    private void addCase(
            String name,
            String group,
            Optional<String> published,
            OpenInstance<?> open,
            StudyFile study,
            Budget budget) {
        if (!names.add(name)) {
            throw new BadInputException(
                    "two instances are called '" + name + "'; remove one, or give its entry a name");
        }
        LoadedInstance instance = open.instance();
        Setups.Enrolled enrolled = setups.enrol(name, instance);
        Map<String, String> keys = new LinkedHashMap<>();
        Map<String, String> skipped = new LinkedHashMap<>();
        for (StudyFile.Entrant entrant : study.optimizers()) {
            Optional<String> refusal =
                    Matchmaker.fit(catalog.optimizer(entrant.id()), open).refusal();
            if (refusal.isPresent()) {
                skipped.put(entrant.name(), refusal.get());
            } else {
                Setup setup = setups.of(enrolled, entrant.name(), entrant.id(), entrant.params(), budget);
                contests.add(setup);
                keys.put(entrant.name(), setup.key());
            }
        }
        Optional<Setup> proof = keys.isEmpty() ? Optional.empty() : proof(enrolled, open, study.proofTime());
        proof.ifPresent(setup -> tasks.add(setup.withSeed(Plan.PROOF_SEED)));
        Goal goal = instance.goal();
        cases.add(new Plan.Case(
                name,
                group,
                enrolled.model(),
                Wording.goal(goal),
                open.goal().objective(),
                goal.maximizes(),
                proof.map(Setup::key),
                keys,
                skipped,
                published));
    }

    /** A run of the default optimizer, outside the contest, where some installed optimizer can prove the optimum. */
    private Optional<Setup> proof(Setups.Enrolled instance, OpenInstance<?> open, String time) {
        String prover = SolveOptions.DEFAULT_OPTIMIZER;
        if (time.equals(StudyFile.NO_PROOF)
                || catalog.optimizers().stream()
                        .noneMatch(optimizer -> optimizer.id().equals(prover))
                || catalog.optimizers().stream()
                        .noneMatch(optimizer -> !optimizer.id().equals(prover)
                                && Matchmaker.fit(optimizer, open).isExact())) {
            return Optional.empty();
        }
        Budget budget = new Budget(Optional.empty(), Optional.of(Durations.parse(time)));
        return Optional.of(setups.of(instance, PROOF_LABEL, prover, Map.of(), budget));
    }
}
