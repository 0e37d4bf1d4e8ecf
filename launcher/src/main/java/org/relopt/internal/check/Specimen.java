package org.relopt.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.relopt.api.Candidate;
import org.relopt.api.Encoding;
import org.relopt.api.Enumerable;
import org.relopt.api.Evaluator;
import org.relopt.api.Problem;
import org.relopt.internal.engine.RandomStream;
import org.relopt.internal.solving.OpenInstance;

/** An instance under test, with the plain ways of knowing the truth about it. */
final class Specimen<G> {
    private static final int SAMPLES = 30;
    private static final int MOST_ENUMERATED = 50_000;

    final OpenInstance<G> open;
    final Problem<G, ?> problem;
    final Encoding<G> encoding;

    Specimen(OpenInstance<G> open) {
        this.open = open;
        this.problem = open.problem();
        this.encoding = problem.encoding();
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

    Evaluator<G> fullEvaluator() {
        return problem.evaluator(new LinkedHashSet<>(problem.metrics()));
    }

    /** Every metric, from an evaluator that has seen nothing else. A value that it leaves unwritten is NaN. */
    double[] values(G genome) {
        return values(fullEvaluator(), genome);
    }

    double[] values(Evaluator<G> evaluator, G genome) {
        double[] values = new double[problem.metrics().size()];
        Arrays.fill(values, Double.NaN);
        evaluator.evaluate(genome, values);
        return values;
    }

    /** The best design, feasible or not, if there are few enough to try them all. */
    Optional<Candidate<G>> bestByEnumeration() {
        return encoding.enumerable()
                .filter(designs -> designs.count() <= MOST_ENUMERATED)
                .map(this::best);
    }

    private Candidate<G> best(Enumerable<G> designs) {
        Evaluator<G> evaluator = problem.evaluator(open.ranking().wanted());
        Candidate<G> best = new Candidate<>(problem);
        Candidate<G> trial = new Candidate<>(problem);
        designs.first(trial.genome());
        do {
            evaluator.evaluate(trial.genome(), trial.values());
            trial.rank(open.ranking().score(trial.values()), open.ranking().violation(trial.values()));
            if (trial.isBetterThan(best)) {
                best.copyFrom(trial);
            }
        } while (designs.next(trial.genome()));
        return best;
    }

    /** Whether a design meets the goal's limits, with a score that is no higher than this but for rounding. */
    boolean isAsGood(Evaluator<G> evaluator, G genome, double score) {
        double[] values = values(evaluator, genome);
        return open.ranking().violation(values) == 0
                && Check.atMost(open.ranking().score(values), score);
    }

    /** Names a design in a message. */
    String describe(G genome) {
        return problem.rows(genome) + " of " + this;
    }

    @Override
    public String toString() {
        return open.instance().source() + " (" + open.goal() + ")";
    }
}
