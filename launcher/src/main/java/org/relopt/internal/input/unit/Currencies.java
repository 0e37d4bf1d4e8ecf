package org.relopt.internal.input.unit;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Currencies by their ISO 4217 codes, signs and names. They are told apart, and never converted. */
public final class Currencies {
    /** What the base quantity of a currency starts with. */
    static final String MONEY = "¤";

    private static final Map<String, String> CODES = new HashMap<>();
    /** Signs that several currencies share. */
    private static final Map<String, String> SHARED = Map.of(
            "$", "USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP BRL UYU",
            "¥", "JPY CNY",
            "kr", "SEK NOK DKK ISK",
            "Rs", "INR PKR LKR NPR");

    private static final Set<String> WITH_DECIMAL_POINT =
            Set.of("$", "¥", "Rs", "USD", "GBP", "JPY", "CNY", "INR", "AUD", "NZD", "SGD", "HKD", "KRW", "ILS", "THB");
    private static final Set<String> WITH_THREE_DECIMALS = Set.of("BHD", "IQD", "JOD", "KWD", "LYD", "OMR", "TND");
    private static final Pattern EACH = Pattern.compile("(?iu) ?(/|\\b(per|pro|par|por|je) ) ?"
            + "(unit|piece|pcs?|item|each|ea|stück|stk|st|unité|pièce|unidad|ud|pz|台)\\.?$");
    private static final Pattern PER = Pattern.compile("(?i)/|\\b(per|pro|par|por|je|p\\.?a)\\b");

    static {
        String names = "EUR € eur euro euros,GBP £ gbp,USD us$ $us usd,CAD c$ ca$ can$ cad,AUD a$ au$ aud,NZD nz$,"
                + "HKD hk$,SGD s$,BRL r$,CHF chf fr sfr,JPY 円 yen jpy,CNY 元 rmb yuan cny,INR ₹ inr,KRW ₩ 원,RUB ₽ руб,"
                + "PLN zł,CZK kč,TRY ₺,ILS ₪,THB ฿,UAH ₴,VND ₫,$ $ dollar dollars,¥ ¥,kr kr,Rs rs";
        for (String line : names.split(",", -1)) {
            List<String> words = List.of(line.split(" ", -1));
            words.subList(1, words.size()).forEach(word -> CODES.put(word, words.get(0)));
        }
    }

    private Currencies() {}

    /** The code of a currency, or its sign if several have that; null if the word names none. */
    static @Nullable String code(String word) {
        String name = word.endsWith(".") ? word.substring(0, word.length() - 1) : word;
        String code = CODES.get(name.toLowerCase(Locale.ROOT));
        if (code != null) {
            return code;
        }
        boolean sign = name.length() == 1 && Character.getType(name.charAt(0)) == Character.CURRENCY_SYMBOL;
        return sign || (name.length() == 3 && name.matches("[A-Z]+") && isCode(name)) ? name : null;
    }

    private static boolean isCode(String name) {
        try {
            return Currency.getInstance(name).getDefaultFractionDigits() >= 0;
        } catch (IllegalArgumentException unknown) {
            return false;
        }
    }

    /**
     * The money that a text such as "EUR", "k€" or "USD '000" names; null if it names none. With other words, as in
     * "EUR, 2026 prices", it does not count as known: that will do for a heading, but not for "100 to 200 EUR".
     */
    static @Nullable Unit unit(String symbol, String text) {
        String price = EACH.matcher(text).replaceFirst("");
        if (PER.matcher(price).find()) {
            return null;
        }
        String code = null;
        String sign = "";
        int power = 0;
        boolean known = true;
        String[] words = price.split("[ ,;]+|(?=')", -1);
        for (String word : words) {
            String found = code(word);
            String name = word;
            for (int cut = 1; found == null && cut < word.length(); cut++) {
                for (int side = 0; found == null && side < 2; side++) {
                    name = side == 0 ? word.substring(cut) : word.substring(0, cut);
                    String factor = side == 0 ? word.substring(0, cut) : word.substring(cut);
                    int scale = factor.equals("T") && side == 0 ? 3 : Amount.powerOf(factor, true);
                    found = scale == 0 || (name.length() == 2 && Character.isLetter(name.charAt(1)))
                            ? null
                            : code(name);
                    power += found == null ? 0 : scale;
                }
            }
            if (found == null) {
                power += Amount.powerOf(word, true);
                known &= Amount.powerOf(word, true) != 0 || word.matches("(?i)|each|ea\\.?|net");
            } else if (code == null) {
                code = found;
                sign = name;
            } else {
                known &= code.equals(found) || mayBeOne(MONEY + code, MONEY + found);
            }
        }
        BigDecimal size = BigDecimal.ONE.scaleByPowerOfTen(power);
        return code == null
                ? null
                : new Unit(power == 0 ? sign : symbol, MONEY + code, size, "", BigDecimal.ONE, known);
    }

    static boolean mayBeOne(String top, String other) {
        return top.startsWith(MONEY) && other.startsWith(MONEY) && (shares(top, other) || shares(other, top));
    }

    private static boolean shares(String sign, String code) {
        return code.length() == 4 && SHARED.getOrDefault(sign.substring(1), "").contains(code.substring(1));
    }

    /** Whether amounts of this currency are nearly always written with a decimal point. */
    public static boolean goesWithPoint(Unit money) {
        return WITH_DECIMAL_POINT.contains(money.top().substring(1));
    }

    /** Whether prices in this currency have three decimals. */
    public static boolean hasThreeDecimals(Unit money) {
        return WITH_THREE_DECIMALS.contains(money.top().substring(1));
    }
}
