package org.relopt.internal.check;

import com.google.common.base.Suppliers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.relopt.api.Candidate;
import org.relopt.api.Encoding;
import org.relopt.api.Enumerable;
import org.relopt.api.Evaluator;
import org.relopt.api.Metric;
import org.relopt.api.Problem;
import org.relopt.api.Pull;
import org.relopt.api.Ranking;
import org.relopt.internal.engine.Claims;
import org.relopt.internal.engine.Job;
import org.relopt.internal.engine.RandomStream;
import org.relopt.internal.solving.OpenInstance;

/** An instance under test, with the plain ways of knowing the truth about it. */
final class Specimen<G> {
    static final int MOST_ENUMERATED = 50_000;
    private static final int SAMPLES = 30;
    private static final int CLIMBS = 3;
    private static final int STEPS_OF_A_CLIMB = 1500;
    private static final int RANDOM_WITNESSES = 6;

    final Problem<G, ?> problem;
    final Encoding<G> encoding;
    final Ranking ranking;
    final Function<List<? extends Record>, G> fromRows;

    /**
     * Whether it belongs to a user's run. Then the checks are brief, read only the goal's metrics, and allow the wide
     * margins of {@link Claims}.
     */
    final boolean inRun;

    /** The ranking, and that of a front's second objective. */
    private final List<Ranking> aims;

    private final Set<Metric> wanted = new LinkedHashSet<>();
    private final String name;
    private final Supplier<Optional<Candidate<G>>> best = Suppliers.memoize(this::enumerate);
    private final Supplier<List<Candidate<G>>> witnesses;
    private volatile long deadline = System.nanoTime() + Duration.ofDays(1).toNanos();

    Specimen(OpenInstance<G> open) {
        problem = open.problem();
        encoding = problem.encoding();
        ranking = open.ranking();
        fromRows = open::genome;
        inRun = false;
        aims = List.of(ranking);
        wanted.addAll(ranking.wanted());
        name = open.instance().source() + " (" + open.goal() + ")";
        witnesses = Suppliers.memoize(this::findWitnesses);
    }

    /** Of a run, with the feasible designs that it answers with. */
    Specimen(Job<G> job, List<Candidate<G>> answers) {
        problem = job.problem();
        encoding = problem.encoding();
        ranking = job.ranking();
        fromRows = rows -> {
            throw new Inconclusive("a run reads no rows");
        };
        inRun = true;
        aims = Stream.concat(Stream.of(ranking), job.second().stream()).toList();
        wanted.addAll(job.wanted());
        name = "this instance";
        witnesses = () -> answers;
    }

    static RandomGenerator random() {
        return new RandomStream(1, 0, 0);
    }

    /** Random starts, each mutated a few more times than the last, so that unusual designs occur too. */
    static <G> List<G> genomes(Encoding<G> encoding) {
        RandomGenerator random = random();
        List<G> genomes = new ArrayList<>(List.of(encoding.create()));
        for (int sample = 0; sample < SAMPLES; sample++) {
            G genome = encoding.create();
            encoding.randomize(genome, random);
            for (int step = 0; step < sample; step++) {
                encoding.mutate(genome, random);
            }
            genomes.add(genome);
        }
        return genomes;
    }

    static String show(Object genome) {
        String wrapped = Arrays.deepToString(new Object[] {genome});
        return wrapped.substring(1, wrapped.length() - 1);
    }

    List<G> genomes() {
        return genomes(encoding);
    }

    /** Sets the time for what comes next. After it, {@link #values} gives up. */
    void allow(Duration time) {
        deadline = System.nanoTime() + time.toNanos();
    }

    boolean hasTime() {
        return System.nanoTime() - deadline < 0;
    }

    void requireTime() {
        if (!hasTime()) {
            throw new Inconclusive(this + " takes too long");
        }
    }

    /** The metrics that the goal reads. */
    Set<Metric> wanted() {
        return wanted;
    }

    boolean isWanted(int metric) {
        return wanted.contains(problem.metrics().get(metric));
    }

    /** Whether the goal gains from less of a metric, or from more. */
    boolean pulls(int metric, boolean down) {
        return aims.stream().map(aim -> aim.pull(metric)).anyMatch(down ? Pull::down : Pull::up);
    }

    Evaluator<G> goalEvaluator() {
        return problem.evaluator(wanted);
    }

    /** Of every metric that is checked. */
    Evaluator<G> fullEvaluator() {
        return inRun ? goalEvaluator() : problem.evaluator(new LinkedHashSet<>(problem.metrics()));
    }

    /** From an evaluator that has seen nothing else. A value that it leaves unwritten is NaN. */
    double[] values(G genome) {
        return values(fullEvaluator(), genome);
    }

    double[] values(Evaluator<G> evaluator, G genome) {
        requireTime();
        double[] values = new double[problem.metrics().size()];
        Arrays.fill(values, Double.NaN);
        evaluator.evaluate(genome, values);
        return values;
    }

    Candidate<G> candidate(Evaluator<G> evaluator, G genome) {
        Candidate<G> candidate = new Candidate<>(problem);
        encoding.copy(genome, candidate.genome());
        evaluate(evaluator, candidate);
        return candidate;
    }

    void evaluate(Evaluator<G> evaluator, Candidate<G> candidate) {
        evaluator.evaluate(candidate.genome(), candidate.values());
        candidate.rank(ranking.score(candidate.values()), ranking.violation(candidate.values()));
    }

    /** Whether a value of a metric is no higher than another, but for rounding. */
    boolean atMost(int metric, double value, double limit) {
        return Check.atMost(value, limit) || (inRun && (!isWanted(metric) || value - limit <= margin(metric, limit)));
    }

    boolean agree(int metric, double one, double other) {
        return Double.compare(one, other) == 0 || (atMost(metric, one, other) && atMost(metric, other, one));
    }

    /** What a run allows for rounding at a value. */
    double margin(int metric, double value) {
        return inRun && Double.isFinite(value)
                ? Claims.RELATIVE_MARGIN * Math.abs(value)
                        + Claims.absoluteMargin(problem.metrics().get(metric))
                : 0;
    }

    boolean scoresAtMost(double score, double limit) {
        return inRun ? !Claims.beats(ranking, limit, score) : Check.atMost(score, limit);
    }

    /** Whether a design meets the goal's limits, with a score that is no higher than this but for rounding. */
    boolean isAsGood(Evaluator<G> evaluator, G genome, double score) {
        double[] values = values(evaluator, genome);
        return ranking.violation(values) == 0 && scoresAtMost(ranking.score(values), score);
    }

    /** Whether values lose nothing in a metric that the goal pulls. A run asks only that they serve its goal as well. */
    boolean isNoWorse(double[] values, double[] than) {
        if (inRun
                && ranking.violation(values) == 0
                && aims.stream().noneMatch(aim -> Claims.beats(aim, aim.score(than), aim.score(values)))) {
            return true;
        }
        for (int metric = 0; metric < values.length; metric++) {
            if (isWanted(metric)
                    && ((!atMost(metric, values[metric], than[metric]) && pulls(metric, true))
                            || (!atMost(metric, than[metric], values[metric]) && pulls(metric, false)))) {
                return false;
            }
        }
        return true;
    }

    /** The best design, feasible or not, if there are few enough to try them all. */
    Optional<Candidate<G>> bestByEnumeration() {
        return best.get();
    }

    private Optional<Candidate<G>> enumerate() {
        return encoding.enumerable()
                .filter(designs -> !inRun && designs.count() <= MOST_ENUMERATED)
                .flatMap(this::bestOf);
    }

    private Optional<Candidate<G>> bestOf(Enumerable<G> designs) {
        Evaluator<G> evaluator = goalEvaluator();
        Candidate<G> found = new Candidate<>(problem);
        Candidate<G> trial = new Candidate<>(problem);
        designs.first(trial.genome());
        do {
            evaluate(evaluator, trial);
            if (trial.isBetterThan(found)) {
                found.copyFrom(trial);
            }
            if (!hasTime()) {
                return Optional.empty();
            }
        } while (designs.next(trial.genome()));
        return Optional.of(found);
    }

    /** Feasible designs that every declaration must leave room for, the best first. */
    List<Candidate<G>> witnesses() {
        return witnesses.get();
    }

    void requireWitnesses() {
        if (witnesses().isEmpty() && bestByEnumeration().isEmpty()) {
            throw new Inconclusive("no feasible design of " + this + " was found to compare with");
        }
    }

    private List<Candidate<G>> findWitnesses() {
        List<Candidate<G>> found = new ArrayList<>(bestByEnumeration().stream().toList());
        Climb<G> climb = new Climb<>(this);
        for (int count = found.isEmpty() ? CLIMBS : 0; count > 0; count--) {
            found.add(climb.fromAnywhere(STEPS_OF_A_CLIMB));
        }
        Evaluator<G> evaluator = goalEvaluator();
        genomes().stream()
                .map(genome -> candidate(evaluator, genome))
                .filter(Candidate::isFeasible)
                .limit(RANDOM_WITNESSES)
                .forEach(found::add);
        found.removeIf(design -> !design.isFeasible() || !encoding.isValid(design.genome()));
        found.sort((one, other) -> Double.compare(one.score(), other.score()));
        return found;
    }

    /** Names a design in a message. */
    String describe(G genome) {
        return problem.rows(genome) + " of " + this;
    }

    @Override
    public String toString() {
        return name;
    }
}
