package org.relopt.internal.input.unit;

import java.util.Arrays;
import java.util.regex.Pattern;

/** Tells the unit in a heading's brackets from the remarks that people put there too, as in "(kW each, at 40 °C)". */
public final class Remarks {
    private static final int LONGEST = 80;
    private static final Pattern CLAUSE = Pattern.compile("(?iu)(?:[,;] | ?@| (?:at|bei|à) ).*");

    /** Only words that cannot change a unit's size: "working days" are not days. */
    private static final Pattern HARMLESS = Pattern.compile("(?iu)(?<=^| )(?:each|ea|peak|max|avg|average|mean|rated"
            + "|nominal|net|gross|continuous|prime|total|approx|est|estimated|typ|typical|predicted|measured|output"
            + "|electrical|thermal|ac|dc)\\.?(?= |$)| ?(?:/|\\b(?:per|pro|je) ) ?(?:unit|piece|item|set|stück)$");

    /** What a life is counted in where it is not a time. */
    private static final Pattern USAGE = Pattern.compile(
            "(?iu)(cycle|operation|op|start|demand|actuation|revolution|rev|mile|shift|zyklen|schaltspiele|ciclo)s?");

    private Remarks() {}

    /** The known unit among the remarks in a text, or else whatever {@link Unit#of} makes of the whole. */
    public static Unit unitAmong(String text) {
        Unit whole = Unit.of(text);
        if (whole.known() || whole.isMoney() || text.length() > LONGEST || hasFactorInClause(text)) {
            return whole;
        }
        Unit rest = Unit.of(HARMLESS.matcher(CLAUSE.matcher(text).replaceFirst(""))
                .replaceAll("")
                .strip());
        return rest.known() && !rest.isMoney() ? rest : whole;
    }

    private static boolean hasFactorInClause(String text) {
        return Arrays.stream(text.split("[,; ]+", -1)).skip(1).anyMatch(word -> Amount.powerOf(word, true) != 0);
    }

    /** Whether nothing in it counts time or usage, as with "vendor" but not "working days" or "cycles". */
    public static boolean isOnlyRemark(Unit unit) {
        return !unit.known()
                && unit.bottom().isEmpty()
                && Arrays.stream(unit.symbol().split("[\\s,;-]+", -1))
                        .noneMatch(word -> Unit.of(word).isTime()
                                || Amount.powerOf(word, true) != 0
                                || USAGE.matcher(word).matches());
    }
}
