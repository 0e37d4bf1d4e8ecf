package org.relopt.internal.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.relopt.internal.output.Measure;
import org.relopt.internal.output.Words;
import org.relopt.internal.results.Solution;
import org.relopt.internal.results.Subject;
import org.relopt.internal.results.Wording;
import org.relopt.internal.sensitivity.Swings.Swing;
import org.relopt.internal.sensitivity.WhatIf.Standing;
import org.relopt.solve.Design;
import org.relopt.solve.Status;

/** What the cases come to, in the words that the terminal, the report and JSON share. */
public record Conclusion(Sensitivity result, Swings swings) {
    private static final int MOST_NAMED = 3;
    private static final int MOST_REFUSALS = 3;

    /** Which inputs the decision rests on. */
    public String sentence() {
        if (result.cases().isEmpty()) {
            return result.interrupted()
                    ? "The run was interrupted before any input was varied."
                    : "No design was found, so there is no decision to test.";
        }
        String factor = "off by a factor of " + Measure.PLAIN.exact(result.factor());
        if (!hasDecision()) {
            return swings.metrics().isEmpty()
                    ? "No metric changes with these inputs " + factor + "."
                    : "The system's " + swings.metrics().get(0) + " rests most on "
                            + Words.list(labels(swings.moving(swings.metrics().get(0))).stream()
                                    .limit(MOST_NAMED)
                                    .toList())
                            + ".";
        }
        List<Swing> decisive = swings.decisive();
        if (decisive.isEmpty()) {
            return "The decision rests on none of these inputs" + (isComplete() ? "" : ", as far as they were tried")
                    + ": with any of them " + factor + ", " + unchanged() + ".";
        }
        List<String> labels = labels(decisive);
        boolean onlyTogether = decisive.stream().allMatch(swing -> swing.input().together());
        return "The decision rests on " + (onlyTogether ? "no single row, but on " : "")
                + Words.list(labels, MOST_NAMED) + (onlyTogether ? " together" : "") + ": with "
                + (labels.size() == 1 ? "that " : "one of these ") + factor + ", " + turn(singly(decisive)) + ".";
    }

    /** Whether there is a limit to hold or a choice to make. */
    public boolean hasDecision() {
        return result.solved().isPresent() || !result.subject().goal().limits().isEmpty();
    }

    /** Whether some input turns a verdict. */
    public boolean turns() {
        return !swings.decisive().isEmpty();
    }

    /** Whether every case was run to its end. */
    public boolean isComplete() {
        return !result.interrupted() && count(each -> each.refused().isPresent()) == 0;
    }

    /** Whether every search ended in a proof. */
    public boolean isProved() {
        return count(WhatIf::unproved) == 0;
    }

    /** All rows together say nothing new where a single row will do. */
    private static List<Swing> singly(List<Swing> some) {
        return some.stream()
                .filter(swing -> !swing.input().together()
                        || some.stream().noneMatch(other -> swing.input().includes(other.input())))
                .toList();
    }

    private static List<String> labels(List<Swing> some) {
        return singly(some).stream()
                .map(swing -> "the " + swing.input().label())
                .toList();
    }

    private String unchanged() {
        if (!result.chosen().orElseThrow().feasible()) {
            return result.standing().equals(Optional.of(Standing.NONE))
                    ? "still no design within the limits is found"
                    : "the design still misses a limit";
        }
        List<String> clauses = new ArrayList<>();
        if (!result.subject().goal().limits().isEmpty()) {
            clauses.add("the design meets its limits");
        }
        if (result.solved().isPresent()) {
            clauses.add(
                    isBeaten()
                            ? "another design is still better"
                            : isProved() ? "no other design is better" : "no better design was found");
        }
        return Words.list(clauses);
    }

    private String turn(List<Swing> decisive) {
        List<WhatIf> turning = decisive.stream()
                .flatMap(swing -> swing.cases().stream())
                .filter(result::turns)
                .toList();
        if (!result.chosen().orElseThrow().feasible()) {
            return turning.stream().allMatch(WhatIf::feasible)
                    ? "the design, which misses a limit, meets them all"
                    : "the limits can be met after all";
        }
        List<String> clauses = new ArrayList<>();
        if (turning.stream().anyMatch(each -> each.kept().isPresent() && !each.feasible())) {
            clauses.add("the design misses a limit");
        }
        if (turning.stream().anyMatch(each -> each.kept().isEmpty())) {
            clauses.add("the design is not allowed");
        }
        if (turning.stream().anyMatch(WhatIf::feasible)) {
            clauses.add(isBeaten() ? "no better design is found" : "another design is better");
        }
        return String.join(" or ", clauses);
    }

    private boolean isBeaten() {
        return result.standing().equals(Optional.of(Standing.BEATEN));
    }

    /** Where the design under test comes from, and how it stands with the inputs as given. */
    public List<String> origin() {
        List<String> sentences = new ArrayList<>();
        Optional<Design> chosen = result.chosen();
        if (result.given().isEmpty()) {
            Solution solved = result.solved().orElseThrow();
            String verdict = Wording.verdict(solved);
            sentences.add(
                    "With the inputs as given, " + Character.toLowerCase(verdict.charAt(0)) + verdict.substring(1));
            sentences.addAll(Wording.unmet(solved));
            solved.nearest().ifPresent(nearest -> sentences.add("The cases test the nearest design found."));
        } else if (!chosen.orElseThrow().feasible()) {
            sentences.add("With the inputs as given, this design misses a limit.");
        } else if (isBeaten()) {
            Subject subject = result.subject();
            double loss = WhatIf.loss(chosen.get(), result.solved().orElseThrow());
            sentences.add("With the inputs as given, another design is better by "
                    + subject.amounts().measure(subject.objective()).difference(loss) + " in "
                    + Wording.objective(subject) + ".");
        } else if (result.solved().isEmpty()) {
            sentences.add("There is no objective, so no other design is looked for.");
        } else {
            sentences.add(
                    result.solved().get().status() == Status.OPTIMAL
                            ? "With the inputs as given, it is proved that no design is better than this one."
                            : "With the inputs as given, no better design was found, but one may exist.");
        }
        return sentences;
    }

    /** What qualifies the cases. */
    public List<String> caveats() {
        List<String> sentences = new ArrayList<>();
        if (result.interrupted() && !result.cases().isEmpty()) {
            sentences.add("The run was interrupted after "
                    + Words.count(result.cases().size(), "case")
                    + result.uncertainty()
                            .map(drawn -> " and " + Words.count(drawn.samples(), "draw"))
                            .orElse("") + ".");
        }
        if (!isProved()) {
            sentences.add("In " + Words.count(count(WhatIf::unproved), "case")
                    + " the search ended without a proof, so a better design may exist.");
        }
        if (count(WhatIf::capped) > 0) {
            sentences.add("In " + Words.count(count(WhatIf::capped), "case")
                    + " a probability would have passed 1, and was capped there.");
        }
        List<WhatIf> refused = result.cases().stream()
                .filter(each -> each.refused().isPresent())
                .toList();
        refused.stream()
                .limit(MOST_REFUSALS)
                .forEach(each ->
                        sentences.add("Refused, with the " + each.input().label() + " " + change(each) + ": "
                                + each.refused().orElseThrow()));
        if (refused.size() > MOST_REFUSALS) {
            sentences.add("In all, " + Words.count(refused.size(), "case") + " were refused; try a smaller --factor.");
        }
        sentences.addAll(result.notes());
        return sentences;
    }

    /** As in "÷ 2". */
    String change(WhatIf each) {
        return (each.factor() > 1 ? "× " : "÷ ") + Measure.PLAIN.exact(result.factor());
    }

    private long count(Predicate<WhatIf> test) {
        return result.cases().stream().filter(test).count();
    }
}
