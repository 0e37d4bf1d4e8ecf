package org.relopt.internal.input;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The words that label a row of totals or averages. A label alone never drops a row: see {@link Totals}. */
final class TotalWords {
    private static final int LONGEST = 60;
    private static final Set<String> WORDS = Set.of(("total totals subtotal subtotals grandtotal sum sums overall"
                    + " average mean avg summe gesamt gesamtsumme gesamtkosten gesamtpreis gesamtergebnis insgesamt"
                    + " zwischensumme endsumme ergebnis mittelwert durchschnitt totaux somme moyenne totale totali"
                    + " subtotale somma totales suma soma promedio totaal subtotaal eindtotaal som summa totalt delsumma"
                    + " ialt yhteensä kokku razem ogółem łącznie celkem součet spolu összesen ukupno skupaj toplam"
                    + " jumlah tổng σύνολο итого итог всего сумма разом всього усього общо المجموع الإجمالي مجموع סהכ"
                    + " σ")
            .split(" ", -1));
    /** Scripts that put no spaces between words, or whose vowel signs are not letters. */
    private static final List<String> PARTS =
            List.of("合计", "总计", "小计", "总和", "合計", "総計", "總計", "小計", "平均", "합계", "총계", "소계", "รวม", "कुल", "∑");

    private static final Set<String> WHOLES =
            Set.of("all", "alle", "tous", "tout", "todos", "tutti", "system", "plant");

    private TotalWords() {}

    /** Whether a name may stand for all rows. True rows have such names too often for it to count as a label. */
    static boolean namesTheWhole(String name) {
        return WHOLES.contains(name.toLowerCase(Locale.ROOT));
    }

    static boolean isIn(String text) {
        if (text.length() > LONGEST) {
            return false;
        }
        int start = 0;
        boolean ascii = true;
        for (int i = 0; i <= text.length(); i++) {
            char letter = i < text.length() ? text.charAt(i) : ' ';
            ascii &= letter < 0x80;
            if (!Character.isLetter(letter)) {
                if (i - start > (ascii ? 2 : 0)
                        && WORDS.contains(text.substring(start, i).toLowerCase(Locale.ROOT))) {
                    return true;
                }
                start = i + 1;
            }
        }
        return text.equalsIgnoreCase("i alt")
                || (!ascii
                        && (WORDS.contains(Scalars.fold(text)) || PARTS.stream().anyMatch(text::contains)));
    }
}
