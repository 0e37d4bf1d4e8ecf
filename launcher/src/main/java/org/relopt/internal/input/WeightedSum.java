package org.relopt.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relopt.api.Goal;
import org.relopt.api.InputException;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.tree.Numbers;

/**
 * An objective such as {@code cost + 12000*downtime}.
 *
 * @param terms one for each metric, in the order of their first mention
 */
public record WeightedSum(List<Term> terms) {
    /** The name under which results hold the value of the sum. */
    public static final String METRIC = "objective";

    private static final int MOST_TERMS = 50;
    private static final String EXAMPLE = "as in cost + 12000*downtime";

    /** A sign between terms. A hyphen inside a name, as in floor-area, is none, nor is the sign of an exponent. */
    private static final Pattern SIGN = Pattern.compile("(?<!(?<![\\p{L}\\d.])[\\d.]{1,40}[eE])"
            + "(?:\\+|(?<=^|[\\s+])-|-(?=\\s|[\\d.]{1,40}(?:[eE][-+]?\\d{1,4})?\\s{0,9}\\*))");

    private static final Pattern DIVISOR = Pattern.compile("/\\s*(?=[\\d.])");
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\p{Sc}?[\\d.].*");

    /** A metric, and what one unit of it adds to the sum. */
    public record Term(String metric, double weight) {
        /** What a value of the metric adds. A weight of 0 silences even an infinite one. */
        public double of(double value) {
            return weight == 0 ? 0 : weight * value;
        }
    }

    /** Whether the text has an operator. It may still be the name of a metric, which only the model can tell. */
    static boolean isWrittenIn(String objective) {
        String text = plain(objective);
        return text.contains("*")
                || SIGN.matcher(text).find()
                || DIVISOR.matcher(text).find();
    }

    /** The sum that the text stands for; an {@link InputException} if there is none. */
    static WeightedSum parse(String objective) {
        String text = plain(objective);
        Map<String, Double> weights = new LinkedHashMap<>();
        double sign = 1;
        int start = 0;
        for (Matcher next = SIGN.matcher(text); next.find(); ) {
            String before = text.substring(start, next.start()).strip();
            if (before.endsWith("*")) {
                continue;
            }
            if (!before.isEmpty()) {
                add(before, sign, weights);
                sign = 1;
            }
            sign *= next.group().equals("-") ? -1 : 1;
            start = next.end();
        }
        add(text.substring(start).strip(), sign, weights);
        if (weights.values().stream().allMatch(weight -> weight == 0)) {
            throw new InputException("", "every weight is 0, so all designs tie; give a metric a weight, " + EXAMPLE);
        }
        List<Term> terms = new ArrayList<>();
        weights.forEach((metric, weight) -> terms.add(new Term(metric, weight)));
        return new WeightedSum(List.copyOf(terms));
    }

    /** The metrics that an objective may name, whether it turns out to be a sum or a name. */
    static List<String> namesIn(String objective) {
        List<String> names = new ArrayList<>(objective.isEmpty() ? List.of() : List.of(objective));
        parseIfSound(objective).ifPresent(sum -> sum.terms().forEach(term -> names.add(term.metric())));
        return names;
    }

    static Optional<WeightedSum> parseIfSound(String objective) {
        try {
            return isWrittenIn(objective) ? Optional.of(parse(objective)) : Optional.empty();
        } catch (InputException malformed) {
            return Optional.empty();
        }
    }

    private static String plain(String text) {
        return text.replace('×', '*').replace('·', '*').replace("−", " -").replace('\u00a0', ' ');
    }

    private static void add(String term, double sign, Map<String, Double> weights) {
        double weight = sign;
        List<String> names = new ArrayList<>();
        for (String factor : term.split("\\*", -1)) {
            String[] parts = DIVISOR.split(factor, -1);
            String first = parts[0].strip();
            if (first.isEmpty()) {
                throw new InputException("", "an operator has nothing on one side; write the sum " + EXAMPLE);
            }
            if (isNumber(first)) {
                weight *= Numbers.parse(first);
            } else {
                names.add(first);
            }
            for (int index = 1; index < parts.length; index++) {
                weight /= Numbers.parse(parts[index].strip());
            }
        }
        if (names.size() != 1) {
            throw new InputException(
                    "",
                    Node.quote(term)
                            + (names.isEmpty()
                                    ? " names no metric; a constant changes no decision, so leave it out"
                                    : " is not a number times one metric; write each term " + EXAMPLE));
        }
        if (!Double.isFinite(weights.merge(names.get(0), weight, Double::sum))) {
            throw new InputException("", "the weight in " + Node.quote(term) + " is not finite; give a finite one");
        }
        if (weights.size() > MOST_TERMS) {
            throw new InputException("", "more than the limit of " + MOST_TERMS + " terms in a sum");
        }
    }

    /** A name may start with a digit, as 3phase does, but then it holds a word. */
    private static boolean isNumber(String factor) {
        return NUMBER.matcher(factor).matches() && !factor.matches("(?s).*\\p{L}{2}.*");
    }

    /** The goal's limits, with the first term that counts as the objective: a goal that any model knows. */
    Goal firstTermOf(Goal goal) {
        Term first =
                terms.stream().filter(term -> term.weight() != 0).findFirst().orElseThrow();
        return goal.withObjective(first.metric(), goal.maximizes() == first.weight() > 0);
    }
}
