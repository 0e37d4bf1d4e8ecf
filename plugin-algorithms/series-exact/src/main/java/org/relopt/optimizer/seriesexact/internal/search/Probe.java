package org.relopt.optimizer.seriesexact.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.relopt.optimizer.seriesexact.internal.formulate.Option;
import org.relopt.optimizer.seriesexact.internal.list.StageReader;
import org.relopt.optimizer.seriesexact.internal.merge.DynamicProgramme;
import org.relopt.optimizer.seriesexact.internal.relax.HazardBox;
import org.relopt.optimizer.seriesexact.internal.relax.LagrangianRelaxation;
import org.relopt.optimizer.seriesexact.internal.relax.Subproblem;

/** Finds the designs within some caps, apart from those that others dominate. */
final class Probe {
    private static final int MOST_ROUNDS = 20;
    /** Another round of narrowing pays while the chords' error shrinks to this part. */
    private static final double PROGRESS = 0.8;
    /** A stand-in that beats every real option by this part of the gap distorts the search. */
    private static final double DISTORTION = 0.05;

    private final Session<?> session;
    private final double[] caps;
    private final Runnable check;
    private final Optional<LagrangianRelaxation> root;

    private record Branch(Subproblem subproblem, HazardBox box) {}

    /**
     * Relaxes the caps, which is often enough to refute them.
     *
     * @param caps the caller may lower them while it takes leaves
     */
    Probe(Session<?> session, double[] caps) {
        this.session = session;
        this.caps = caps;
        check = session::check;
        root = LagrangianRelaxation.of(session.whole(), session.newBox(), caps, check);
    }

    /** Whether the relaxation alone shows that no design is within the caps. */
    boolean isRefuted() {
        return root.isEmpty() || root.get().isRefuted();
    }

    /** About the least cap at one place that the relaxation would not refute, or infinity if it cannot tell. */
    double capToPass(int place) {
        return root.isEmpty() ? Double.POSITIVE_INFINITY : root.get().capToPass(place);
    }

    /** What a unit of each resource, and of hazard, is worth. The caps are not refuted. */
    double[] prices() {
        return root.orElseThrow().unitPrices();
    }

    /** The stages whose stand-ins are better replaced by reading on before any merging. The caps are not refuted. */
    List<Integer> shallowStages() {
        LagrangianRelaxation relaxation = root.orElseThrow();
        List<Integer> shallow = new ArrayList<>();
        for (StageReader stage : session.stages) {
            double standIn = Double.POSITIVE_INFINITY;
            double real = Double.POSITIVE_INFINITY;
            Option[] options = relaxation.subproblem.options[stage.index];
            for (int option = 0; option < options.length; option++) {
                double reducedCost = relaxation.reducedCosts[stage.index][option];
                if (options[option].isStandIn()) {
                    standIn = Math.min(standIn, reducedCost);
                } else if (reducedCost < real) {
                    real = reducedCost;
                }
            }
            if ((standIn <= relaxation.gap && stage.isCheapToDeepen()) || real > DISTORTION * relaxation.gap) {
                shallow.add(stage.index);
            }
        }
        return shallow;
    }

    /** The stages where a design has a stand-in. */
    static List<Integer> standInsOf(Option[] design) {
        List<Integer> stages = new ArrayList<>();
        for (int stage = 0; stage < design.length; stage++) {
            if (design[stage].isStandIn()) {
                stages.add(stage);
            }
        }
        return stages;
    }

    /**
     * Hands over the leaves of one box after another, and says whether they were all. The caps are not refuted.
     *
     * @param persevere whether to go on for good designs once the answer is bound to be incomplete
     */
    boolean run(Effort effort, boolean persevere, Consumer<DynamicProgramme> taker) {
        // Depth first, so that few branches are open at once.
        Deque<Branch> open = new ArrayDeque<>();
        Optional<LagrangianRelaxation> next = root;
        boolean complete = true;
        int splits = 0;
        while (true) {
            Optional<LagrangianRelaxation> tight = tighten(next);
            if (tight.isPresent()) {
                LagrangianRelaxation relaxation = tight.get();
                boolean maySplit = splits < effort.splits() && relaxation.chordError() > 0;
                DynamicProgramme programme = new DynamicProgramme(relaxation, check);
                boolean whole = maySplit && programme.run(effort.trialBreadth(relaxation.subproblem), false);
                if (!whole && maySplit && relaxation.chordError() > programme.slack() / 4) {
                    splits++;
                    split(relaxation).forEach(open::push);
                } else {
                    complete &= whole || programme.run(effort.breadth(relaxation.subproblem), persevere);
                    if (!complete && !persevere) {
                        return false;
                    }
                    taker.accept(programme);
                }
            }
            Branch branch = open.poll();
            if (branch == null) {
                return complete;
            }
            next = LagrangianRelaxation.of(branch.subproblem, branch.box, caps, check);
        }
    }

    /**
     * Two branches. While the chords' priced error is above gap/4, they halve one level's range. Otherwise a stage with
     * a large step between its options is what keeps the box wide, so they part that stage's options.
     */
    private static List<Branch> split(LagrangianRelaxation relaxation) {
        List<Subproblem> halves = relaxation.suffersFromChords() ? List.of() : relaxation.splitAtLargestStep();
        if (!halves.isEmpty()) {
            return halves.stream()
                    .map(subproblem -> new Branch(subproblem, relaxation.box.copy()))
                    .toList();
        }
        Subproblem survivors = relaxation.survivors();
        return relaxation.splitBox(survivors).stream()
                .map(half -> new Branch(survivors, half))
                .toList();
    }

    /** Fewer options make a narrower box, whose chords rule out more options. Empty if that refutes the caps. */
    private Optional<LagrangianRelaxation> tighten(Optional<LagrangianRelaxation> loose) {
        Optional<LagrangianRelaxation> current = loose;
        double error = Double.POSITIVE_INFINITY;
        for (int round = 0; current.isPresent() && !current.get().isRefuted(); round++) {
            LagrangianRelaxation relaxation = current.get();
            double before = error;
            error = relaxation.chordError();
            if (error == 0 || error > PROGRESS * before || round == MOST_ROUNDS) {
                return current;
            }
            relaxation.narrowBox();
            Subproblem subproblem = relaxation.box.dropLostLevels(relaxation.survivors(), check);
            current = LagrangianRelaxation.of(subproblem, relaxation.box, caps, check);
        }
        return Optional.empty();
    }
}
