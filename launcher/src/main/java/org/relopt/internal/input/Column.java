package org.relopt.internal.input;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.input.table.Cell;
import org.relopt.internal.input.table.Notation;
import org.relopt.internal.input.tree.Node;

/** One column of a table: its heading, what a first pass finds in its cells, and the field that it fills. */
final class Column {
    private static final int MOST_NAMES_COMPARED = 1000;
    private static final Pattern FRACTION = Pattern.compile("0?[.,][0-9]+|0|1([.,]0*)?");

    final int index;
    final String heading;
    /** The heading without its unit: "Cost" for "Cost (USD)". */
    final String name;

    final String unit;
    final Notation notation = new Notation(',');
    int numbers;
    int texts;
    /** Whether some figure could not be a fraction: it is above 1, or is marked as a percentage. */
    boolean hasPercentages;
    /** Whether some figure is not marked as a percentage. */
    boolean hasBareFigures;
    /** Two currency signs in the column, in words; empty if it has at most one. */
    String mixedCurrencies = "";
    /** Two names that differ only by a likely slip, in words; empty if there are none. */
    String lookalikes = "";

    /** The key of the row that it fills; null if it is skipped. */
    @Nullable
    String field;
    /** The entry that it fills, if the field is a map. */
    @Nullable
    String mapKey;

    private final Map<String, String> spellings = new HashMap<>();
    private String currency = "";

    Column(int index, String written) {
        this.index = index;
        // East Asian keyboards type full-width brackets.
        heading = Scalars.canonical(written).replace('\uFF08', '(').replace('\uFF09', ')');
        int open = Math.max(heading.lastIndexOf('('), heading.lastIndexOf('['));
        if (open > 0 && (heading.endsWith(")") || heading.endsWith("]"))) {
            name = heading.substring(0, open).strip();
            unit = heading.substring(open + 1, heading.length() - 1).strip();
        } else {
            unit = heading.length() > 1 && heading.endsWith("%") ? "%" : "";
            name = heading.substring(0, heading.length() - unit.length()).strip();
        }
    }

    boolean isPercent() {
        return unit.contains("%") || unit.equalsIgnoreCase("percent");
    }

    /** Whether its cells are read as numbers, given the field that it fills. */
    boolean holdsNumbersOf(Field filled) {
        return (mapKey == null ? filled.type() : filled.type().element()).isNumber();
    }

    /** Its unit, spelt in one way if it is one of time. */
    String timeUnit() {
        String folded = Scalars.fold(unit);
        return switch (folded) {
            case "s", "sec", "secs", "second", "seconds" -> "s";
            case "min", "mins", "minute", "minutes" -> "min";
            case "h", "hr", "hrs", "hour", "hours" -> "h";
            case "d", "day", "days" -> "d";
            case "a", "y", "yr", "yrs", "year", "years" -> "y";
            default -> unit.toLowerCase(Locale.ROOT);
        };
    }

    void observe(Cell cell) {
        if (!Notation.looksNumeric(cell)) {
            texts++;
            observeName(cell.text());
            return;
        }
        numbers++;
        notation.observe(cell);
        if (isPercent()) {
            boolean marked = cell.kind() == Cell.Kind.PERCENTAGE || cell.text().endsWith("%");
            hasBareFigures |= !marked;
            hasPercentages |= marked || !FRACTION.matcher(cell.text()).matches();
        }
        String sign = Notation.currency(cell);
        if (currency.isEmpty()) {
            currency = sign;
        } else if (!sign.isEmpty() && !sign.equals(currency)) {
            mixedCurrencies = currency + " and " + sign;
        }
    }

    private void observeName(String text) {
        if (spellings.size() < MOST_NAMES_COMPARED && lookalikes.isEmpty()) {
            String name = Scalars.canonical(text);
            String key = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            String other = spellings.putIfAbsent(key.endsWith(".") ? key.substring(0, key.length() - 1) : key, name);
            if (other != null && !other.equals(name)) {
                lookalikes = Node.quote(other) + " and " + Node.quote(name);
            }
        }
    }

    /** The column as a message names it. */
    String label() {
        String shown = Node.quote(heading);
        return "column " + Cell.letters(index)
                + (heading.isEmpty() ? "" : " (" + shown.substring(1, shown.length() - 1) + ")");
    }
}
