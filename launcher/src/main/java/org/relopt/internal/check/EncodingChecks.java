package org.relopt.internal.check;

import static org.relopt.internal.check.Check.require;
import static org.relopt.internal.check.Specimen.show;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.relopt.api.Encoding;
import org.relopt.api.Enumerable;
import org.relopt.api.Move;

/** The contract of {@link Encoding}, {@link Move} and {@link Enumerable}. */
public final class EncodingChecks<G> {
    private static final int MOST_LISTED = 5_000;
    private static final int MOST_NUMBERED_MOVES = 300;

    private final Encoding<G> encoding;

    private EncodingChecks(Encoding<G> encoding) {
        this.encoding = encoding;
    }

    /** Each check runs on all the encodings. */
    public static List<Check> of(Supplier<List<Encoding<?>>> encodings) {
        return List.of(
                check("copies are equal and independent", encodings, EncodingChecks::copies),
                check("offspring are valid and parents unchanged", encodings, EncodingChecks::offspring),
                check("operators draw only from the given generator", encodings, EncodingChecks::repeatable),
                check("moves are valid, say what they change and can be undone", encodings, EncodingChecks::moves),
                new Check("enumeration lists valid designs once each", () -> {
                    encodings.get().forEach(encoding -> new EncodingChecks<>(encoding).enumeration());
                    return encodings.get().stream()
                                    .anyMatch(encoding -> encoding.enumerable().isPresent())
                            ? Check.Outcome.PASSED
                            : Check.Outcome.skipped("enumerable() is empty");
                }));
    }

    private static Check check(String name, Supplier<List<Encoding<?>>> encodings, Consumer<EncodingChecks<?>> body) {
        return Check.of(name, () -> encodings.get().forEach(encoding -> body.accept(new EncodingChecks<>(encoding))));
    }

    private void copies() {
        require(encoding.same(encoding.create(), encoding.create()), () -> "create() gives different genomes");
        for (G genome : Specimen.genomes(encoding)) {
            G copy = encoding.copyOf(genome);
            String before = show(genome);
            require(encoding.same(genome, copy), () -> "the copy of " + before + " is " + show(copy));
            encoding.randomize(copy, Specimen.random());
            require(show(genome).equals(before), () -> "changing a copy changed the original, " + before);
        }
    }

    private void offspring() {
        List<G> parents = Specimen.genomes(encoding);
        List<G> saved = parents.stream().map(encoding::copyOf).toList();
        parents.forEach(parent -> requireValid(parent, "create, randomize or mutate"));
        breed(parents);
        for (int index = 0; index < parents.size(); index++) {
            require(encoding.same(parents.get(index), saved.get(index)), () -> "a crossover changed a parent");
        }
    }

    private List<G> breed(List<G> parents) {
        RandomGenerator random = Specimen.random();
        List<G> children = new ArrayList<>();
        for (G first : parents) {
            G second = parents.get(random.nextInt(parents.size()));
            G child = encoding.create();
            encoding.crossover(first, second, child, random);
            children.add(encoding.copyOf(requireValid(child, "crossover")));
            encoding.uniformCrossover(first, second, child, random);
            requireValid(child, "uniformCrossover");
            encoding.mutateEach(child, 0.3, random);
            requireValid(child, "mutateEach");
            encoding.newMove().applyRandom(child, random);
            children.add(child);
        }
        return children;
    }

    private void repeatable() {
        List<G> once = breed(Specimen.genomes(encoding));
        List<G> again = breed(Specimen.genomes(encoding));
        for (int index = 0; index < once.size(); index++) {
            require(encoding.same(once.get(index), again.get(index)), () -> "the same seed gave different genomes");
        }
    }

    private void moves() {
        Move<G> move = encoding.newMove();
        RandomGenerator random = Specimen.random();
        for (G genome : Specimen.genomes(encoding)) {
            for (int attempt = 0; attempt < 10; attempt++) {
                checkMove(move, genome, () -> move.applyRandom(genome, random));
            }
            for (int attempt = 0; attempt < Math.min(move.count(), MOST_NUMBERED_MOVES); attempt++) {
                int number = move.count() <= MOST_NUMBERED_MOVES ? attempt : random.nextInt(move.count());
                checkMove(move, genome, () -> move.apply(genome, number));
            }
        }
    }

    private void checkMove(Move<G> move, G genome, BooleanSupplier step) {
        G before = encoding.copyOf(genome);
        if (step.getAsBoolean()) {
            requireValid(genome, "a move");
            Set<Integer> reported = new HashSet<>();
            for (int index = 0; index < move.changedCount(); index++) {
                require(reported.add(move.changed(index)), () -> "a move lists a position twice");
            }
            require(
                    differOnlyAt(move, encoding, before, genome),
                    () -> "the move from " + show(before) + " to " + show(genome) + " reports only " + reported);
            move.undo(genome);
        }
        require(
                encoding.same(before, genome),
                () -> "a move that was refused or undone left " + show(genome) + " in place of " + show(before));
    }

    /** Positions can be seen only in a genome that is an array with an entry for each. */
    static <G> boolean differOnlyAt(Move<G> move, Encoding<G> encoding, G before, G after) {
        BitSet positions = new BitSet();
        for (int index = 0; index < move.changedCount(); index++) {
            positions.set(move.changed(index));
        }
        if (before.getClass().isArray() && Array.getLength(before) == encoding.length()) {
            for (int position = 0; position < encoding.length(); position++) {
                if (!positions.get(position)
                        && !Objects.deepEquals(Array.get(before, position), Array.get(after, position))) {
                    return false;
                }
            }
        }
        return true;
    }

    private void enumeration() {
        encoding.enumerable().ifPresent(designs -> {
            G genome = encoding.create();
            Set<String> seen = new HashSet<>();
            designs.first(genome);
            do {
                requireValid(genome, "enumeration");
                String key = genome.getClass().isArray() ? show(genome) : "design " + seen.size();
                require(seen.add(key), () -> key + " is listed twice");
                require(seen.size() <= designs.count() + 0.5, () -> "it lists more than count(), " + designs.count());
            } while (seen.size() < MOST_LISTED && designs.next(genome));
        });
    }

    private G requireValid(G genome, String operator) {
        require(encoding.isValid(genome), () -> operator + " made the invalid genome " + show(genome));
        return genome;
    }
}
