package org.relopt.optimizer.structureexact;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.relopt.api.Candidate;
import org.relopt.api.Ranking;
import org.relopt.api.Search;
import org.relopt.api.Structure;
import org.relopt.kit.internal.diagram.Logic;
import org.relopt.kit.internal.search.SearchTeam;
import org.relopt.kit.internal.structure.options.Criteria;
import org.relopt.kit.internal.structure.options.Menus;
import org.relopt.kit.internal.structure.options.Option;
import org.relopt.kit.internal.structure.options.TooMany;

/** One run: the groups' options, and the way to the host. */
final class Session<G> {
    final Search<G> search;
    final Criteria criteria;
    final Logic logic;
    final Menus<G> menus;

    /** Throws once the search is over. */
    final Runnable checkpoint;

    private final Candidate<G> candidate;

    private Session(Search<G> search, List<Ranking> goals, SearchTeam team) {
        this.search = search;
        checkpoint = team::checkpoint;
        Structure<G> structure = search.problem().structure().orElseThrow();
        criteria = new Criteria(search.problem().metrics(), structure, goals);
        logic = Logic.of(structure.system());
        menus = new Menus<>(
                search.problem(), search.ranking(), criteria, logic.modules(), goals.size() > 1, checkpoint);
        candidate = search.newCandidate();
    }

    /** Runs a proof unless no design is within the limits. It gives up where the options or the nodes are too many. */
    static <G> void attempt(Search<G> search, List<Ranking> goals, Consumer<Session<G>> proof) {
        if (search.best().isEmpty()) {
            // So that there is a design to show, however early the run ends and even if none is feasible.
            search.parallel(1, worker -> worker.evaluate(search.newCandidate()));
        }
        SearchTeam team = new SearchTeam(search);
        team.unlessOver(() -> {
            try {
                Session<G> session = new Session<>(search, goals, team);
                if (session.menus.hasDesigns()) {
                    proof.accept(session);
                } else {
                    search.prove();
                }
            } catch (TooMany tooMany) {
                // Another optimizer may take over.
            }
        });
    }

    /** Has the host evaluate a whole design, and says whether it meets the goal's limits. */
    boolean offer(Option design) {
        design.write(menus.structure, candidate.genome());
        checkpoint.run();
        boolean[] evaluated = {false};
        search.parallel(1, worker -> evaluated[0] = worker.evaluate(candidate));
        if (!evaluated[0]) {
            throw new CancellationException();
        }
        return candidate.isFeasible();
    }

    /** What the best feasible design so far has at the objective's place, or infinity. */
    double best() {
        return search.best()
                .filter(Candidate::isFeasible)
                .map(best -> criteria.total(best.values(), criteria.objective))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** States that no feasible design that is still unknown has less than this at the objective's place. */
    void bound(double objective) {
        search.bound(criteria.scoreAt(Math.max(0, criteria.below(criteria.objective, objective))));
    }
}
