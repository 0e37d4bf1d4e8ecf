package org.relopt.optimizer.genetic;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.relopt.api.Candidate;
import org.relopt.api.Encoding;
import org.relopt.optimizer.common.Incumbent;
import org.relopt.optimizer.common.Run;

/** One run. Each generation replaces the last, except that the best design always lives on. */
final class Generations<G> implements Runnable {
    /** Feasible designs may be rare or absent, so a first member gets only so many draws to be one. */
    private static final int DRAWS = 30;

    private final Run<G> run;
    private final Encoding<G> encoding;
    private final RandomGenerator random;
    private final Genetic.Parameters parameters;
    private final double geneRate;
    private final int generations;
    private final Roulette roulette;
    private final Incumbent<G> incumbent;
    private List<Candidate<G>> parents;
    private List<Candidate<G>> children;

    Generations(Run<G> run, Genetic.Parameters parameters) {
        this.run = run;
        this.encoding = run.encoding();
        this.random = run.random();
        this.parameters = parameters;
        this.geneRate = parameters.geneRate().orElse(Math.min(0.1, 4.0 / encoding.length()));
        this.generations = parameters.generations().orElse(Math.max(100, 2 * encoding.length()));
        this.roulette = new Roulette(parameters.population());
        this.incumbent = new Incumbent<>(run);
        this.parents = Stream.generate(run::newCandidate)
                .limit(parameters.population())
                .toList();
        this.children = Stream.generate(run::newCandidate)
                .limit(parameters.population())
                .toList();
    }

    @Override
    public void run() {
        populate();
        for (int left = generations; left > 0 && !run.worker().isOver(); left--) {
            roulette.weigh(parents);
            children.get(0).copyFrom(incumbent.best());
            for (int index = 1; index < children.size() && breed(children.get(index)); index++) {
                incumbent.offer(children.get(index));
            }
            List<Candidate<G>> replaced = parents;
            parents = children;
            children = replaced;
            if (incumbent.endRound() && run.search().hasBudget()) {
                left = generations + 1;
            }
        }
    }

    private void populate() {
        if (!run.takeWarmStart(parents.get(0))) {
            drawFeasible(parents.get(0));
        }
        incumbent.reset(parents.get(0));
        for (int index = 1; index < parents.size() && drawFeasible(parents.get(index)); index++) {
            incumbent.offer(parents.get(index));
        }
    }

    /** Draws until a design is feasible, or else keeps the one that is nearest to it. */
    private boolean drawFeasible(Candidate<G> member) {
        Candidate<G> trial = children.get(0);
        run.draw(member);
        for (int drawn = 1; drawn < DRAWS && !member.isFeasible() && run.draw(trial); drawn++) {
            if (trial.isBetterThan(member)) {
                member.copyFrom(trial);
            }
        }
        return !run.worker().isOver();
    }

    private boolean breed(Candidate<G> child) {
        Candidate<G> parent = parents.get(roulette.spin(random));
        child.copyFrom(parent);
        if (random.nextDouble() < parameters.crossoverRate()) {
            G mate = parents.get(roulette.spin(random)).genome();
            encoding.uniformCrossover(parent.genome(), mate, child.genome(), random);
        }
        if (random.nextDouble() < parameters.mutationRate()) {
            encoding.mutateEach(child.genome(), geneRate, random);
        }
        return encoding.same(child.genome(), parent.genome()) || run.worker().evaluate(child);
    }
}
