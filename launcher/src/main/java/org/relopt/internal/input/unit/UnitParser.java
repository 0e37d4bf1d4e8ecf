package org.relopt.internal.input.unit;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a unit of the form {@code [factor] name [per [factor] name]}. */
final class UnitParser {
    private static final int LONGEST = 80;
    private static final int MOST_REMEMBERED = 1000;
    private static final Map<String, Unit> REMEMBERED = new ConcurrentHashMap<>();

    private static final Pattern RAISED = Pattern.compile("[⁻⁺]?[⁰¹²³⁴-⁹]+");
    private static final Pattern WRAPPING = Pattern.compile("(?iu)^[(\\[]|[)\\]]$|(?<=^[(\\[]?)(in|en|em|в) ");
    private static final Pattern INVERSE = Pattern.compile("(.*?)[ ·⋅*.]?(\\p{L}+) ?\\^?-1");
    private static final Pattern BITS = Pattern.compile("([kKmMgGtT]?i?(?:[bB]|bit))ps");
    private static final Pattern PER =
            Pattern.compile("(?iu) ?/ ?|(?:^| )(?:per|pro|par|por|je|pr\\.?|all'|в|за)[ _]|^(?:每|毎)");
    private static final Pattern FACTOR =
            Pattern.compile("(?i)(?:[x×*] ?)?(?:(?:10\\^|10(?=-)|1?e)(?<power>[-+]?\\d{1,2})"
                    + "|(?<digits>10{0,2}(?:[,. ']?000){0,4})(?![\\de]))(?![\\d.,]) ?(?<rest>.*)");
    private static final Pattern EVENTS =
            Pattern.compile("(?i)|f|fail|fails|failures?|faults?|events?|occ|occurrences?|outages?|times");

    private UnitParser() {}

    static Unit parse(String written) {
        Unit unit = REMEMBERED.get(written);
        if (unit == null) {
            unit = written.length() > LONGEST ? unknown(written, BigDecimal.ONE) : read(written.strip());
            if (REMEMBERED.size() < MOST_REMEMBERED && written.length() <= LONGEST) {
                REMEMBERED.put(written, unit);
            }
        }
        return unit;
    }

    /** Text without full-width forms. Raised digits get a caret first, or 10² would become 102. */
    static String plain(String text) {
        if (text.chars().allMatch(letter -> letter < 0x80)) {
            return text;
        }
        return Normalizer.normalize(RAISED.matcher(text).replaceAll("^$0"), Normalizer.Form.NFKC)
                .replace('\u2212', '-');
    }

    private static Unit read(String written) {
        String symbol = WRAPPING.matcher(written).replaceAll("").strip();
        String text = plain(symbol).replaceAll("\\s+", " ").replaceAll("(?<=\\p{L})\\^(?=[23])", "");
        Unit money = Currencies.unit(symbol, text);
        if (money != null) {
            return money;
        }
        Matcher inverse = INVERSE.matcher(text);
        Matcher bits = BITS.matcher(text);
        text = inverse.matches()
                ? inverse.group(1) + "/" + inverse.group(2)
                : bits.matches() ? bits.group(1) + "/s" : UnitNames.speltOut(text);
        String[] parts = PER.split(text, -1);
        if (parts.length == 1) {
            Unit unit = term(text);
            // Times are shown in one spelling, which products such as kWh rely on.
            return unit.isTime() && !unit.symbol().isEmpty() ? unit : named(symbol, unit);
        }
        Unit top = term(parts[0]);
        Unit bottom = term(parts[1]);
        if (parts.length > 2
                || !top.bottom().isEmpty()
                || !bottom.bottom().isEmpty()
                || bottom.top().isEmpty()) {
            return named(symbol, unknown(text, BigDecimal.ONE));
        }
        return new Unit(symbol, top.top(), top.size(), bottom.top(), bottom.size(), top.known() && bottom.known());
    }

    private static Unit named(String symbol, Unit unit) {
        boolean known = unit.known() && !unit.top().isEmpty();
        return new Unit(symbol, unit.top(), unit.size(), unit.bottom(), unit.per(), known);
    }

    /** One side of the fraction. Its symbol is empty if it has a factor. */
    private static Unit term(String written) {
        String name = written.strip().replaceAll("^\\((.*)\\)$", "$1");
        int power = 0;
        Matcher factor = FACTOR.matcher(name);
        if (factor.matches()) {
            power = factor.group("power") != null
                    ? Integer.parseInt(factor.group("power"))
                    : factor.group("digits").replaceAll("\\D", "").length() - 1;
            name = factor.group("rest");
        }
        String first = name.startsWith("%") ? "%" : name.substring(0, Math.max(0, name.indexOf(' ')));
        int word = first.equals("%") ? -2 : Amount.powerOf(first, false);
        if (word != 0) {
            power += word;
            name = name.substring(first.length()).strip().replaceFirst("^of ", "");
        }
        BigDecimal scale = BigDecimal.ONE.scaleByPowerOfTen(power);
        if (EVENTS.matcher(name).matches()) {
            return Unit.base("", "", scale);
        }
        Unit unit = UnitNames.find(name.replaceFirst("(?i)^(operating|running|calendar|unit)[- ]", "")
                .replace("Betriebsstunden", "h")
                .replaceAll("[. ]", ""));
        return unit == null
                ? unknown(name, scale)
                : new Unit(
                        power == 0 ? unit.symbol() : "",
                        unit.top(),
                        unit.size().multiply(scale),
                        unit.bottom(),
                        unit.per(),
                        true);
    }

    /** "Cycles" and "cycle" are one word. */
    private static Unit unknown(String name, BigDecimal scale) {
        String word = "'" + name.toLowerCase(Locale.ROOT).replaceFirst("(?<=...)s$", "") + "'";
        return new Unit(name, word, scale, "", BigDecimal.ONE, false);
    }
}
