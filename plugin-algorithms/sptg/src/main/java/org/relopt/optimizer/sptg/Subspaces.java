package org.relopt.optimizer.sptg;

import org.relopt.api.Candidate;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.optimizer.common.Incumbent;
import org.relopt.optimizer.common.Neighbourhood;
import org.relopt.optimizer.common.Penalty;
import org.relopt.optimizer.common.Run;
import org.relopt.optimizer.common.SteadyState;
import org.relopt.optimizer.common.TabuWalk;

/** One run: a population in which each member stands for the subspace with its address, the total of its units. */
final class Subspaces extends SteadyState<int[]> implements Runnable {
    private final Run<int[]> run;
    private final IntegerVector vector;
    private final Sptg.Parameters parameters;
    private final Addresses searched = new Addresses();
    private final Incumbent<int[]> ofSubspace;
    private final Penalty penalty;
    private final TabuWalk<int[]> tabu;

    Subspaces(Run<int[]> run, IntegerVector vector, Sptg.Parameters parameters) {
        super(run, parameters.population());
        this.run = run;
        this.vector = vector;
        this.parameters = parameters;
        this.ofSubspace = new Incumbent<>(run);
        this.penalty = new Penalty(run.search());
        this.tabu = new TabuWalk<>(
                run,
                new Neighbourhood<>(run, vector.newShiftMove(), parameters.neighbours()),
                penalty,
                parameters.tenure());
    }

    @Override
    public void run() {
        searched.clear();
        evolve(parameters.cycles(), parameters.offspring());
    }

    @Override
    protected void beginCycle() {
        if (parameters.revisit()) {
            searched.clear();
        }
    }

    @Override
    protected boolean breed(Candidate<int[]> child) {
        vector.crossover(anyMember(), anyMember(), child.genome(), run.random());
        if (!run.worker().evaluate(child)) {
            return false;
        }
        if (searched.add(vector.units(child.genome()))) {
            penalty.reset(child);
            penalty.makeStrict();
            tabu.walk(child, ofSubspace, parameters.patience(), 1);
            child.copyFrom(ofSubspace.best());
        }
        return true;
    }

    private int[] anyMember() {
        return member(run.random().nextInt(size())).genome();
    }

    @Override
    protected boolean equivalent(Candidate<int[]> one, Candidate<int[]> other) {
        return vector.units(one.genome()) == vector.units(other.genome());
    }
}
