package org.relopt.internal.input.unit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * A unit: {@code size} of one base quantity, for each {@code per} of another. Both are exact, so that 300 kW is 0.3 MW
 * to the last digit.
 *
 * @param symbol as a result shows it
 * @param top such as "energy"; empty for a count of events; the user's word if that is not known
 * @param bottom such as "time"; empty if there is none
 * @param known false if part of it is a word of the user's, such as "pallets", which is only like itself
 */
public record Unit(String symbol, String top, BigDecimal size, String bottom, BigDecimal per, boolean known) {
    static final String TIME = "time";
    static final String ENERGY = "energy";
    static final String VOLUME = "volume";
    static final String MASS = "mass";
    static final String DATA = "data";

    public static final Unit HOUR = base("h", TIME, BigDecimal.valueOf(3600));
    /** The unit of capacities that are given as shares of something. */
    public static final Unit SHARE = base("%", "share", BigDecimal.ONE);

    static Unit base(String symbol, String quantity, BigDecimal size) {
        return new Unit(symbol, quantity, size, "", BigDecimal.ONE, true);
    }

    /** The unit that a text names, such as "kW", "m³/h", "per million hours" or "k€". Any text names one. */
    public static Unit of(String text) {
        return UnitParser.parse(text);
    }

    public boolean isTime() {
        return top.equals(TIME) && bottom.isEmpty();
    }

    /** Whether it counts events for each amount of something, be that hours or cycles. */
    public boolean isRate() {
        return top.isEmpty() && !bottom.isEmpty();
    }

    public boolean isPerTime() {
        return bottom.equals(TIME);
    }

    /** Whether it is an energy, a volume, a mass or an amount of data. */
    public boolean isAmount() {
        return bottom.isEmpty() && List.of(ENERGY, VOLUME, MASS, DATA).contains(top);
    }

    /** This amount for each hour: kW of kWh, and m3/h of m3. */
    public Unit perHour() {
        String rate = symbol.matches("(?i).?Wh") ? symbol.substring(0, symbol.length() - 1) : symbol + "/h";
        return new Unit(rate, top, size, TIME, HOUR.size, known);
    }

    public boolean isMoney() {
        return top.startsWith(Currencies.MONEY) && bottom.isEmpty();
    }

    /** Whether it is a currency itself, and not its thousands or millions. */
    public boolean isPlainMoney() {
        return isMoney() && size.compareTo(BigDecimal.ONE) == 0;
    }

    /** Whether numbers can be converted between the two. */
    public boolean isLike(Unit other) {
        return bottom.equals(other.bottom) && (top.equals(other.top) || Currencies.mayBeOne(top, other.top));
    }

    /** Whether the two are one unit, however they are spelt. */
    public boolean isSame(Unit other) {
        return equals(other) || (isLike(other) && size.multiply(other.per).compareTo(other.size.multiply(per)) == 0);
    }

    /** A number of this unit, in a like one. */
    public BigDecimal convert(BigDecimal number, Unit target) {
        return number.multiply(size).multiply(target.per).divide(per.multiply(target.size), MathContext.DECIMAL128);
    }

    /** Events for each of this unit. */
    public Unit rate() {
        return new Unit("/" + symbol, "", BigDecimal.ONE, top, size, known);
    }

    /** What it is per: the year of "/yr". */
    public Unit denominator() {
        return new Unit(symbol.replaceFirst("(?i)^.*(/|per )\\s*", ""), bottom, per, "", BigDecimal.ONE, known);
    }

    /** This unit for each of what another is per: min and h/yr give min/yr, and min/yr and h give min. */
    public Unit per(Unit other) {
        return new Unit(symbol, top, size, other.bottom, other.per, known);
    }

    /** The currency itself, of thousands or millions of it. */
    public Unit currency() {
        return base(top.substring(Currencies.MONEY.length()), top, BigDecimal.ONE);
    }

    /** A flow or a power, kept up for a time: kW and h give kWh, and m3/h and h give m3. */
    public Unit times(Unit time) {
        String tail = "/" + time.symbol;
        String product = symbol.endsWith(tail)
                ? symbol.substring(0, symbol.length() - tail.length())
                : symbol + (symbol.endsWith("W") && time.symbol.equals("h") ? "" : "·") + time.symbol;
        boolean cancels = bottom.equals(time.top);
        return new Unit(
                product,
                cancels ? top : top + "·" + time.top,
                size.multiply(time.size),
                cancels ? "" : bottom,
                per.multiply(time.per),
                known && time.known);
    }

    /** This unit with what it counts left out, so that "Ausfälle/Jahr" is a rate. */
    public Unit asRate() {
        return known || bottom.isEmpty() ? this : new Unit(symbol, "", size, bottom, per, isPerTime());
    }

    /** What it measures, with its article, for messages. */
    public String kind() {
        if (isMoney()) {
            return "a currency";
        }
        return switch (top + "/" + bottom) {
            case "time/" -> "a time";
            case "/time" -> "a rate";
            case "energy/" -> "an energy";
            case "energy/time" -> "a power";
            case "volume/" -> "a volume";
            case "volume/time" -> "a flow";
            case "mass/" -> "a mass";
            case "mass/time" -> "a mass flow";
            case "data/time" -> "a data rate";
            default -> known ? "a unit of " + top + (bottom.isEmpty() ? "" : " per " + bottom) : "not a known unit";
        };
    }

    @Override
    public String toString() {
        return symbol;
    }
}
