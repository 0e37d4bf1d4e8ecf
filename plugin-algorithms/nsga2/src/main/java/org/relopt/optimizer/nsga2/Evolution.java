package org.relopt.optimizer.nsga2;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.relopt.api.Candidate;
import org.relopt.api.Encoding;
import org.relopt.api.Ranking;
import org.relopt.optimizer.common.Run;

/** One run. In the sorted pool, the better half are the parents and the other half make room for their offspring. */
final class Evolution<G> implements Runnable {
    private final Run<G> run;
    private final Encoding<G> encoding;
    private final RandomGenerator random;
    private final Ranking second;
    private final Nsga2.Parameters parameters;
    private final int parents;
    private final int generations;
    private final List<Candidate<G>> pool;
    private final CrowdedOrder order;

    Evolution(Run<G> run, Ranking second, Nsga2.Parameters parameters) {
        this.run = run;
        this.encoding = run.encoding();
        this.random = run.random();
        this.second = second;
        this.parameters = parameters;
        this.parents = parameters.population();
        this.generations = parameters.generations().orElse(300 + 10 * encoding.length());
        this.pool = Stream.generate(run::newCandidate).limit(2L * parents).toList();
        this.order = new CrowdedOrder(2 * parents);
    }

    @Override
    public void run() {
        evolve(List.of(), run.search().hasBudget());
    }

    /** Evolves from random designs and an even spread of the seeds, the first and the last among them. */
    void evolve(List<Candidate<G>> seeds, boolean endless) {
        int seeded = Math.min(seeds.size(), parents);
        for (int place = 0; place < pool.size(); place++) {
            if (place < seeded) {
                at(place).copyFrom(seeds.get((int) ((seeds.size() - 1L) * place / Math.max(1, seeded - 1))));
            } else if (!run.takeWarmStart(at(place)) && !run.draw(at(place))) {
                return;
            }
            enter(place);
        }
        for (long generation = 0; generation < generations || endless; generation++) {
            order.sort();
            for (int place = parents; place < pool.size(); place++) {
                if (!breed(at(place))) {
                    return;
                }
                enter(place);
            }
        }
    }

    private Candidate<G> at(int place) {
        return pool.get(order.memberAt(place));
    }

    private void enter(int place) {
        Candidate<G> member = at(place);
        order.set(order.memberAt(place), member.violation(), member.score(), second.score(member.values()));
    }

    private boolean breed(Candidate<G> child) {
        boolean crossed = random.nextDouble() < parameters.crossoverRate();
        if (crossed) {
            encoding.crossover(tournament(), tournament(), child.genome(), random);
        } else {
            encoding.copy(tournament(), child.genome());
        }
        if (!crossed || random.nextDouble() < parameters.mutationRate()) {
            encoding.mutate(child.genome(), random);
        }
        return run.worker().evaluate(child);
    }

    private G tournament() {
        return at(Math.min(random.nextInt(parents), random.nextInt(parents))).genome();
    }
}
