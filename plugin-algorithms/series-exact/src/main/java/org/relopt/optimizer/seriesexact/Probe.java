package org.relopt.optimizer.seriesexact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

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
    private final Optional<Relaxation> root;

    private record Branch(Core core, Box box) {}

    /**
     * Relaxes the caps, which is often enough to refute them.
     *
     * @param caps the caller may lower them while it takes leaves
     */
    Probe(Session<?> session, double[] caps) {
        this.session = session;
        this.caps = caps;
        check = session::check;
        root = Relaxation.of(session.whole(), session.newBox(), caps, check);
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
        Relaxation relaxation = root.orElseThrow();
        List<Integer> shallow = new ArrayList<>();
        for (Stage stage : session.stages) {
            double standIn = Double.POSITIVE_INFINITY;
            double real = Double.POSITIVE_INFINITY;
            Option[] options = relaxation.core.options[stage.index];
            for (int option = 0; option < options.length; option++) {
                double regret = relaxation.regrets[stage.index][option];
                if (options[option].isStandIn()) {
                    standIn = Math.min(standIn, regret);
                } else if (regret < real) {
                    real = regret;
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
    boolean run(Effort effort, boolean persevere, Consumer<Merger> taker) {
        // Depth first, so that few branches are open at once.
        Deque<Branch> open = new ArrayDeque<>();
        Optional<Relaxation> next = root;
        boolean complete = true;
        int splits = 0;
        while (true) {
            Optional<Relaxation> tight = tighten(next);
            if (tight.isPresent()) {
                Relaxation relaxation = tight.get();
                boolean maySplit = splits < effort.splits() && relaxation.box.error() > 0;
                Merger merger = new Merger(relaxation, check);
                boolean whole = maySplit && merger.run(effort.trialBreadth(relaxation.core), false);
                if (!whole && maySplit && relaxation.box.error() > merger.slack() / 4) {
                    splits++;
                    split(relaxation).forEach(open::push);
                } else {
                    complete &= whole || merger.run(effort.breadth(relaxation.core), persevere);
                    if (!complete && !persevere) {
                        return false;
                    }
                    taker.accept(merger);
                }
            }
            Branch branch = open.poll();
            if (branch == null) {
                return complete;
            }
            next = Relaxation.of(branch.core, branch.box, caps, check);
        }
    }

    /**
     * Halves a search that the chords let too many designs into. If the gap is mostly not their doing, a stage with a
     * large step between its options keeps the box wide, so that stage is split instead of the box.
     */
    private static List<Branch> split(Relaxation relaxation) {
        List<Core> cores = relaxation.suffersFromChords() ? List.of() : relaxation.splitAtLargestStep();
        if (!cores.isEmpty()) {
            return cores.stream()
                    .map(core -> new Branch(core, relaxation.box.copy()))
                    .toList();
        }
        Core survivors = relaxation.survivors();
        return relaxation.box.split(survivors).stream()
                .map(half -> new Branch(survivors, half))
                .toList();
    }

    /** Fewer options make a narrower box, whose chords rule out more options. Empty if that refutes the caps. */
    private Optional<Relaxation> tighten(Optional<Relaxation> loose) {
        Optional<Relaxation> current = loose;
        double error = Double.POSITIVE_INFINITY;
        for (int round = 0; current.isPresent() && !current.get().isRefuted(); round++) {
            Relaxation relaxation = current.get();
            double before = error;
            error = relaxation.box.error();
            if (error == 0 || error > PROGRESS * before || round == MOST_ROUNDS) {
                return current;
            }
            relaxation.narrowBox();
            Core core = relaxation.box.dropLostLevels(relaxation.survivors(), check);
            current = Relaxation.of(core, relaxation.box, caps, check);
        }
        return Optional.empty();
    }
}
