package org.relopt.internal.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relopt.api.InputException;
import org.relopt.api.Quantity;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.table.Notation;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.tree.Numbers;
import org.relopt.internal.input.unit.Amount;
import org.relopt.internal.input.unit.Unit;

/**
 * A number with the unit that its value, its cell's format or its column gives it.
 *
 * @param name its field
 * @param number as {@link Numbers} reads it
 * @param heading the unit of its column
 * @param own whether the unit is written in the value itself
 */
record Figure(
        Node.Scalar node,
        String name,
        String number,
        @Nullable Unit unit,
        @Nullable Unit heading,
        boolean own) {
    private static final Pattern HOURS_AND_MINUTES = Pattern.compile("([0-9]{1,9}):([0-5][0-9])(?::([0-5][0-9]))?");
    /** Strict enough that neither a slip such as 2O nor a range such as 300-400 kW passes for a unit. */
    private static final Pattern USERS_UNIT = Pattern.compile("\\p{L}{3,}|\\p{L}* ?(/|per ) ?\\p{L}+");

    /**
     * Reads a value; an {@link InputException} if it is no number, or its unit is of the wrong kind.
     *
     * @param quantity null for a resource other than money
     */
    static Figure read(Node value, String name, @Nullable Quantity quantity) {
        if (!(value instanceof Node.Scalar node)) {
            throw new InputException("", "expected a number, but found " + value.shown());
        }
        Unit heading = null;
        Unit given = null;
        if (node.source() instanceof ColumnSource column) {
            heading = fitted(column.heading(), quantity);
            given = column.shown() == null ? heading : fitted(column.shown(), quantity);
        }
        String text = node.text();
        if (Numbers.isDecimal(text)) {
            return new Figure(node, name, node.plainNumber(), given, heading, false);
        }
        Matcher clock = HOURS_AND_MINUTES.matcher(text);
        if (quantity == Quantity.TIME && clock.matches()) {
            return new Figure(node, name, hours(node, clock, heading), Unit.HOUR, heading, true);
        }
        Amount amount = Amount.of(text);
        if (amount == null || amount.isBare()) {
            boolean share = given == null && quantity == Quantity.CAPACITY && text.endsWith("%");
            return new Figure(node, name, node.plainNumber(), share ? Unit.SHARE : given, heading, false);
        }
        check(node, amount, quantity, given);
        Unit unit = amount.unit();
        String number = number(node, amount);
        if (unit != null && unit.isMoney() && !unit.isPlainMoney()) {
            number = Numbers.exact(number).multiply(unit.size()).toString();
            unit = unit.currency();
        }
        // A sign such as $ says nothing against a heading that counts thousands of dollars.
        boolean signOnly = amount.currency() != null && given != null && given.isLike(amount.currency());
        return new Figure(node, name, number, unit == null || signOnly ? given : fitted(unit, quantity), heading, true);
    }

    /** The number of an amount, with any k or M multiplied out. */
    static String number(Node.Scalar node, Amount amount) {
        if (amount.currency() != null) {
            return node.source() instanceof ColumnSource ? node.plainNumber() : Notation.plainMoney(node.text());
        }
        return Numbers.exact(node.withText(amount.number()).plainNumber())
                .scaleByPowerOfTen(amount.power())
                .toString();
    }

    private static void check(Node.Scalar node, Amount amount, @Nullable Quantity quantity, @Nullable Unit given) {
        Unit unit = amount.unit();
        boolean resource = quantity == null || quantity == Quantity.MONEY;
        if (unit == null) {
            if (!resource || (given != null && given.isMoney() && !given.isPlainMoney())) {
                throw new InputException(
                        "", node.shown() + " has a prefix but no unit; write the number in full, or add its unit");
            }
            return;
        }
        boolean usable = unit.known()
                || (given != null && given.isSame(unit) && !given.isMoney())
                || (USERS_UNIT.matcher(unit.symbol()).matches() && (!resource || unit.isPerTime()));
        if (!usable) {
            throw new InputException(
                    "", node.shown() + " is not a number with a known unit; write one such as " + example(quantity));
        }
        if (!fits(quantity == Quantity.RATE ? unit.asRate() : unit, quantity)) {
            throw new InputException(
                    "",
                    node.shown() + " does not fit here, since " + unit + " is " + unit.kind() + "; write one such as "
                            + example(quantity));
        }
    }

    /** Whether a figure of this quantity can have the unit. */
    static boolean fits(Unit unit, @Nullable Quantity quantity) {
        if (quantity == null) {
            return true;
        }
        return switch (quantity) {
            case TIME -> unit.isTime() || !unit.known();
            case RATE -> unit.isRate();
            case CAPACITY -> !unit.isMoney();
            case MONEY -> unit.isMoney();
            case PROBABILITY, SUCCESS_PROBABILITY -> false;
        };
    }

    private static String example(@Nullable Quantity quantity) {
        return quantity == Quantity.TIME
                ? "48, 48 h or 2 years"
                : quantity == Quantity.RATE
                        ? "1e-6, 0.5 per year or 340 FIT"
                        : quantity == Quantity.CAPACITY ? "300, 1.2 MW or 40 m3/h" : "1200.5 or 50k";
    }

    /** What a column's unit means for this quantity: "Failure rate (years)" is per year, and "Cost (net)" has none. */
    private static @Nullable Unit fitted(@Nullable Unit unit, @Nullable Quantity quantity) {
        if (unit == null
                || (unit.equals(Unit.SHARE) && quantity != Quantity.CAPACITY)
                || (quantity == Quantity.MONEY && !unit.isMoney())) {
            return null;
        }
        return quantity != Quantity.RATE ? unit : unit.isTime() ? unit.rate() : unit.asRate();
    }

    /** As a spreadsheet shows an elapsed time, and writes it to CSV. */
    private static String hours(Node.Scalar node, Matcher clock, @Nullable Unit heading) {
        if (clock.group(3) == null && heading != null && heading.symbol().equals("min")) {
            throw new InputException(
                    "", node.shown() + " may be hours and minutes, or minutes and seconds; write a number of minutes");
        }
        long seconds = 3600 * Long.parseLong(clock.group(1))
                + 60 * Long.parseLong(clock.group(2))
                + (clock.group(3) == null ? 0 : Long.parseLong(clock.group(3)));
        return BigDecimal.valueOf(seconds)
                .divide(BigDecimal.valueOf(3600), MathContext.DECIMAL128)
                .toString();
    }

    /** Its number in a unit that is like its own. One that needs no conversion keeps every digit. */
    String in(Unit target) {
        return unit == null || unit.isSame(target)
                ? number
                : unit.convert(Numbers.exact(number), target).toString();
    }

    /** This figure, standing for its column's heading. */
    Figure asHeading() {
        return new Figure(node, name, number, heading, heading, false);
    }

    /** As in "capacity is in kW (quotes.csv, row 2, column E)". */
    String described() {
        return name + " is in " + unit + " (" + node.place() + ")";
    }

    BadInputException refusal(String message) {
        return node.refusal(name, message);
    }

    /** The refusal of two units that cannot be converted into one another. */
    BadInputException unlike(Figure other) {
        boolean money = unit != null && unit.isMoney() && other.unit != null && other.unit.isMoney();
        return refusal("is in " + unit + ", but " + other.described() + "; "
                + (money
                        ? "convert the figures to one currency"
                        : unit + " is " + kind(unit) + " and " + other.unit + " is " + kind(other.unit)
                                + ", so give both in units of one kind"));
    }

    private static String kind(@Nullable Unit unit) {
        return unit == null ? "no unit" : unit.kind();
    }
}
