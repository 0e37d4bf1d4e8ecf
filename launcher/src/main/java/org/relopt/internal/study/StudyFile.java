package org.relopt.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.relopt.api.Default;
import org.relopt.api.InputException;
import org.relopt.api.NonEmpty;
import org.relopt.api.Range;
import org.relopt.error.BadInputException;
import org.relopt.internal.describe.InstanceFile;
import org.relopt.internal.output.Durations;
import org.relopt.internal.study.store.Plan;

/** A study as the user writes it; docs/studies.md describes the fields. */
record StudyFile(
        @Default("1") int format,
        Optional<String> name,
        Optional<String> description,
        @NonEmpty List<Source> instances,
        @NonEmpty List<Entrant> optimizers,
        @Default("10") @Range(min = 1, max = Plan.MOST_RUNS) int seeds,
        @Default("1") long firstSeed,
        @Range(min = 1) Optional<Long> maxEvaluations,
        Optional<String> timeLimit,
        Optional<String> baseline,
        @Default("0") @Range(min = 0) double tolerance,
        @Default("5s") String proofTime) {
    static final String NO_PROOF = "none";

    StudyFile {
        if (format != 1) {
            throw new InputException("format", "this relopt reads format 1, not " + format + "; install a newer one");
        }
        timeLimit.ifPresent(text -> checkTime("timeLimit", text));
        if (!proofTime.equals(NO_PROOF)) {
            checkTime("proofTime", proofTime);
        }
        List<String> labels = optimizers.stream().map(Entrant::name).toList();
        for (int index = 0; index < labels.size(); index++) {
            if (labels.indexOf(labels.get(index)) < index) {
                throw new InputException(
                        "optimizers[" + index + "]",
                        "'" + labels.get(index) + "' is listed twice; give each a label of its own");
            }
        }
        if (baseline.isPresent() && !labels.contains(baseline.get())) {
            throw InputException.unknown("baseline", "label", baseline.get(), labels);
        }
    }

    private static void checkTime(String field, String text) {
        try {
            Durations.parse(text);
        } catch (BadInputException refusal) {
            throw new InputException(field, String.valueOf(refusal.getMessage()));
        }
    }

    /** An optimizer with its parameters. */
    record Entrant(
            String id, Optional<String> label, @Default Map<String, String> params) {
        String name() {
            return label.orElse(id);
        }
    }

    /** A file, a folder or a generated set, and what to change in each of its instances. */
    record Source(
            Optional<String> path,
            Optional<String> generate,
            @Range(min = 1, max = InstanceFile.LARGEST) Optional<Integer> size,
            @Range(min = 1, max = Plan.MOST_RUNS) Optional<Integer> count,
            Optional<Long> seed,
            Optional<String> name,
            Optional<String> minimize,
            Optional<String> maximize,
            @Default Map<String, String> set,
            @Default Map<String, LimitValues> vary,
            Optional<String> reference,
            @Default List<String> references) {
        Source {
            if (reference.isPresent() && !references.isEmpty()) {
                throw new InputException("", "has both reference and references; keep one");
            }
            references = reference.map(List::of).orElse(references);
            for (String value : references) {
                if (!value.matches("[-+]?(\\d{1,30}(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
                    throw new InputException(
                            reference.isPresent() ? "reference" : "references",
                            "'" + value + "' is not a number; write it as in 12.855");
                }
            }
            if (path.isPresent() == generate.isPresent()) {
                throw new InputException("", "give either a path, or a model to generate instances of");
            }
            if (generate.isPresent() && size.isEmpty()) {
                throw new InputException("size", "is missing; say how large the generated instances are");
            }
            if (path.isPresent() && Stream.of(size, count, seed).anyMatch(Optional::isPresent)) {
                throw new InputException("", "size, count and seed are for generated sets; remove them, or the path");
            }
            if (minimize.isPresent() && maximize.isPresent()) {
                throw new InputException("", "has both minimize and maximize; keep one");
            }
        }
    }
}
