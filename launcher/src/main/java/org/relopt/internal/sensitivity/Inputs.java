package org.relopt.internal.sensitivity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.relopt.api.Quantity;
import org.relopt.api.internal.Spelling;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.HeadingNames;
import org.relopt.internal.input.LoadedInstance;
import org.relopt.internal.output.Words;
import org.relopt.internal.sensitivity.Input.Part;

/** Finds the numbers that the user asks to vary. */
public final class Inputs {
    private static final double SUM_TOLERANCE = 1e-6;

    private final String source;
    private final List<Written> numbers;
    private final RowNames rows;
    private final Map<String, Input> found = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** A number that a name fits, with the column that the name means: its own, or that of its whole map. */
    private record Match(Written number, String column) {}

    /** Each name is a field, a path or a sheet's heading, or several with commas. Refuses one that fits no number. */
    public Inputs(LoadedInstance instance, List<String> names) {
        source = instance.source();
        numbers = Written.in(instance);
        rows = new RowNames(instance.fields());
        if (names.isEmpty()) {
            throw new BadInputException(source + ": name a field to vary, with --vary; " + advice(""));
        }
        for (String name : names) {
            (matches(name).isEmpty() ? List.of(name.split(",(?![^(]*\\))", -1)) : List.of(name))
                    .forEach(each -> add(each.strip()));
        }
    }

    /** For each name and table: each row, and then all rows together. */
    public List<Input> all() {
        return List.copyOf(found.values());
    }

    /** A sentence for each thing that the reader has to know about how they are varied. */
    public List<String> notes() {
        List<String> all = new ArrayList<>(notes);
        if (found.values().stream().anyMatch(Input::hasSuccessProbability)) {
            all.add("A probability of success is varied on its failure side: 99% × 2 is 98%, and 99% ÷ 2 is 99.5%.");
        }
        if (found.values().stream().anyMatch(Input::hasDistribution)) {
            all.add("Of probabilities that sum to 1, all but the largest are varied, and the largest takes the rest.");
        }
        return all;
    }

    private void add(String name) {
        List<Match> matches = matches(name);
        if (matches.isEmpty()) {
            throw new BadInputException("--vary '" + name + "': " + source + " gives no such number; " + advice(name)
                    + (name.isEmpty() ? "" : " (counts, and fields left at their default, cannot be varied)"));
        }
        boolean oneRow = asPath(name).row() >= 0;
        grouped(matches, match -> match.number.row() < 0 ? match.column : match.number.table())
                .forEach(table -> add(table, oneRow));
    }

    private static Written asPath(String name) {
        return Written.of(name, Optional.empty(), 0);
    }

    private List<Match> matches(String name) {
        Written path = asPath(name);
        String heading = (path.table() + path.column()).replace("[*]", "");
        for (String reading : HeadingNames.readings(heading)) {
            List<Match> matches = new ArrayList<>();
            for (Written number : numbers) {
                List.of(number.column(), number.map()).stream()
                        .filter(column -> path.row() < 0 || path.row() == number.row())
                        .filter(column -> number.names(column).stream()
                                .anyMatch(known -> HeadingNames.fold(known).equals(reading)))
                        .findFirst()
                        .ifPresent(column -> matches.add(new Match(number, column)));
            }
            if (!matches.isEmpty()) {
                return matches;
            }
        }
        return List.of();
    }

    private String advice(String name) {
        Set<String> known = new LinkedHashSet<>();
        for (Written number : numbers) {
            boolean keyIsName = number.quantity().isEmpty() || number.is(Quantity.MONEY);
            known.add(number.names(keyIsName ? number.column() : number.map()).get(0));
        }
        Written path = asPath(name);
        String field = path.names(path.column()).get(0).replaceFirst("\\s*\\(.*", "");
        return path.row() >= 0 && known.contains(field)
                ? "rows count from 0, and --vary " + field + " takes each row that has one"
                : Spelling.advice(field, known);
    }

    /** Adds the inputs of one table, or one input from the top level. */
    private void add(List<Match> matches, boolean oneRow) {
        Match first = matches.get(0);
        String table = first.number.table();
        String name = first.number.names(first.column).get(0);
        List<Part> parts = parts(matches.stream().map(Match::number).toList());
        if (first.number.row() < 0) {
            put(new Input(first.column, name, false, parts));
            return;
        }
        Map<Integer, String> columns =
                matches.stream().collect(Collectors.toMap(match -> match.number.row(), Match::column, (a, b) -> a));
        for (List<Part> own : grouped(parts, part -> part.numbers().get(0).row())) {
            List<Written> last = own.get(own.size() - 1).numbers();
            int row = own.get(0).numbers().get(0).row();
            int end = last.get(last.size() - 1).row();
            String field = table + "[" + row + (end > row ? ".." + end : "") + "]" + columns.get(row);
            put(new Input(field, name + " of " + rows.of(table, row, end), false, own));
        }
        if (!oneRow) {
            put(new Input(table + "[*]" + first.column, name + " of all " + table, true, parts));
            int without = rows.count(table) - columns.size();
            if (without > 0) {
                notes.add(Words.count(without, "row") + " of " + table + (without == 1 ? " gives no " : " give no ")
                        + name + (without == 1 ? ", and stays as it is." : ", and stay as they are."));
            }
        }
    }

    private void put(Input input) {
        found.putIfAbsent(input.field(), input);
    }

    /** Each number alone, unless they are probabilities of states that fall into runs which sum to 1. */
    private static List<Part> parts(List<Written> numbers) {
        List<Part> runs = new ArrayList<>();
        int start = 0;
        double sum = 0;
        for (int next = 0; next < numbers.size() && isState(numbers.get(next)); next++) {
            sum += numbers.get(next).value();
            boolean zeroFollows = next + 1 < numbers.size()
                    && numbers.get(next + 1).value() == 0
                    && numbers.get(next + 1).row() == numbers.get(next).row();
            if (Math.abs(sum - 1) <= SUM_TOLERANCE && !zeroFollows) {
                runs.add(new Part(numbers.subList(start, next + 1), true));
                start = next + 1;
                sum = 0;
            }
        }
        return start > 0 && numbers.stream().skip(start).allMatch(rest -> rest.value() == 0)
                ? runs
                : numbers.stream()
                        .map(number -> new Part(List.of(number), false))
                        .toList();
    }

    private static boolean isState(Written number) {
        return number.is(Quantity.PROBABILITY)
                && (number.column().endsWith(".probability") || !number.map().equals(number.column()));
    }

    private static <T> List<List<T>> grouped(List<T> items, Function<T, Object> key) {
        return List.copyOf(items.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }
}
