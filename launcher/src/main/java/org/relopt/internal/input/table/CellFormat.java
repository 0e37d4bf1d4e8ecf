package org.relopt.internal.input.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.relopt.internal.input.table.Cell.Kind;
import org.relopt.internal.input.tree.Numbers;

/** What a number format (ECMA-376 part 1, 18.8.30 and 18.8.31) says that a stored number means. */
record CellFormat(Kind kind, String unit) {
    static final CellFormat GENERAL = new CellFormat(Kind.NUMBER, "");
    static final CellFormat ELAPSED = new CellFormat(Kind.ELAPSED, "h");
    static final CellFormat DATE = new CellFormat(Kind.DATE, "");
    static final double SECONDS_A_DAY = 86_400;

    private static final CellFormat PERCENTAGE = new CellFormat(Kind.PERCENTAGE, "");
    private static final int LONGEST = 255;
    private static final double MOST_DAYS = 1e9;
    private static final Pattern TOKEN = Pattern.compile("(?is)\"(?<quoted>[^\"]*)\"|\\\\(?<escaped>.)"
            + "|\\[\\$(?<currency>[^]-]*)[^]]*]|(?<elapsed>\\[(?:h+|m+|s+)])|\\[[^]]*]|[_*]."
            + "|(?<digits>general|standard|boolean|G/\\p{L}+|e[-+]|[#?@0-9])|(?<other>.)");
    // The only digits of a date are the fractions of its seconds.
    private static final Pattern DATE_SYMBOLS = Pattern.compile("[^0]*[abdeghmsy][^0]*([.,]0+[^0]*)?");

    /** The format of each cell style, by its index. The formats of tables and conditions (dxf) are not the cells'. */
    static List<CellFormat> ofStyles(XmlPart xml) throws XMLStreamException {
        Map<Integer, CellFormat> custom = new HashMap<>();
        List<Integer> ids = new ArrayList<>();
        while (xml.next()) {
            if (xml.is("numFmts") || xml.is("cellXfs")) {
                for (int list = xml.depth(); xml.nextWithin(list); ) {
                    if (xml.is("numFmt")) {
                        custom.put(xml.number("numFmtId", -1), of(XmlPart.unescape(xml.attribute("formatCode"))));
                    } else if (xml.is("xf")) {
                        ids.add(xml.number("numFmtId", 0));
                    }
                }
            }
        }
        return ids.stream().map(id -> custom.getOrDefault(id, builtIn(id))).toList();
    }

    /** 27 to 36 and 50 to 58 are East Asian dates, and 59 to 81 Thai formats. Built-in currencies name no currency. */
    static CellFormat builtIn(int id) {
        return switch (id) {
            case 9, 10, 67, 68 -> PERCENTAGE;
            case 46, 79 -> ELAPSED;
            case 45, 47 -> DATE;
            default ->
                (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81)
                        ? DATE
                        : GENERAL;
        };
    }

    /** Reads the first section of a format, which is that of positive numbers. */
    static CellFormat of(String code) {
        if (code.length() > LONGEST) {
            return GENERAL;
        }
        StringBuilder symbols = new StringBuilder();
        StringBuilder shown = new StringBuilder();
        for (Matcher token = TOKEN.matcher(code); token.find() && !token.group().equals(";"); ) {
            if (token.group("elapsed") != null) {
                return ELAPSED;
            }
            for (String literal : List.of("quoted", "escaped", "currency")) {
                shown.append(token.group(literal) == null ? "" : token.group(literal));
            }
            if (token.group("digits") != null) {
                symbols.append('0');
                shown.append(' ');
            } else if (token.group("other") != null) {
                symbols.append(token.group().toLowerCase(Locale.ROOT));
                shown.append(".,".contains(token.group()) ? "" : token.group());
            }
        }
        if (DATE_SYMBOLS.matcher(symbols).matches() && !symbols.toString().matches("[^s]*0.*")) {
            return DATE;
        }
        if (symbols.indexOf("%") >= 0) {
            return PERCENTAGE;
        }
        String unit = shown.toString().replaceAll("^[\\h(+/-]+|[\\h)/-]+$", "").replaceAll("\\h+", " ");
        // A comma after the digits shows thousands, so 0.0,"MW" does not name the unit of the number that is stored.
        boolean scaled = symbols.toString().matches(".*0,+(\\..*|[^0]*)");
        return new CellFormat(Kind.NUMBER, scaled ? unit.replaceAll("\\P{Sc}", "") : unit);
    }

    /** The cell that holds this number. Dates count days from the start of 1900, or of 1904. */
    Cell cell(double value, boolean from1904) {
        return switch (kind) {
            case DATE -> date(value, from1904);
            // Rounding undoes the error of storing hours as a fraction of a day.
            case ELAPSED ->
                new Cell(
                        Numbers.format(BigDecimal.valueOf(value)
                                .multiply(BigDecimal.valueOf(24), new MathContext(14))
                                .doubleValue()),
                        kind,
                        unit);
            default ->
                new Cell(value == (int) value ? Integer.toString((int) value) : Numbers.format(value), kind, unit);
        };
    }

    private static Cell date(double days, boolean from1904) {
        long seconds = Math.round(Math.max(-MOST_DAYS, Math.min(days, MOST_DAYS)) * SECONDS_A_DAY);
        if (seconds >= 0 && seconds < SECONDS_A_DAY) {
            return new Cell(DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.ofSecondOfDay(seconds)), Kind.TIME);
        }
        // Day 60 is 29 February 1900, which never was.
        LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
        LocalDateTime moment = origin.atStartOfDay().plusSeconds(seconds);
        boolean wholeDay = moment.toLocalTime().equals(LocalTime.MIDNIGHT);
        return new Cell(
                moment.format(wholeDay ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME),
                Kind.DATE);
    }
}
