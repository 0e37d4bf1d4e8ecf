package org.relopt.internal.input.unit;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The units that are written as one word. Words with two meanings are left out: "m" as a time, "j" (jour or Jahr) and
 * "ton".
 */
final class UnitNames {
    private static final Map<String, Unit> BY_CASE = new HashMap<>();
    private static final Map<String, Unit> ANY_CASE = new HashMap<>();
    private static final Map<String, String> SPELT_OUT = new HashMap<>();
    private static final String[][] PREFIXES = {{"k", "kilo"}, {"M", "mega"}, {"G", "giga"}, {"T", "tera"}};

    static {
        time("0.001", "ms millisecond milliseconds");
        time("1", "s sec secs second seconds sek sekunde sekunden seconde secondes segundo segundos secondi с сек 秒");
        time("60", "min mins minute minutes minuten minuto minutos minuti minuter мин 分 分钟 분");
        time(
                "3600",
                "h hr hrs hour hours std stunde stunden heure heures hora horas ora ore uur uren timme timmar timer"
                        + " tuntia godz godzin godziny hod saat ч час часа часов часы 小时 小時 時間 시간");
        time(
                "86400",
                "d day days tag tage tagen jour jours día días dia dias giorno giorni gg dag dagen dagar dage dager"
                        + " dni gün сут сутки день дня дни дней 天 日 일");
        time("604800", "wk wks week weeks woche wochen semaine semaines semana semanas settimane weken 周 週");
        time("2628000", "month months mo mth monat monate monaten mois mes meses mese mesi maand maanden мес 个月 ヶ月");
        time(
                "31536000",
                "yr yrs y a year years annum jahr jahre jahren an ans année années año años ano anos anno anni jaar"
                        + " jaren år vuotta rok lata lat yıl год года годы лет 年 년");

        prefixed("W", "watt", Unit.ENERGY, "1", Unit.TIME);
        prefixed("We", "", Unit.ENERGY, "1", Unit.TIME);
        prefixed("Wel", "", Unit.ENERGY, "1", Unit.TIME);
        prefixed("Wth", "", Unit.ENERGY, "1", Unit.TIME);
        prefixed("Wp", "", Unit.ENERGY, "1", Unit.TIME);
        prefixed("Wh", "", Unit.ENERGY, "3600", "");
        prefixed("VA", "", "apparent power", "1", "");
        prefixed("var", "", "reactive power", "1", "");
        prefixed("bit", "bit", Unit.DATA, "1", "");
        prefixed("byte", "byte", Unit.DATA, "8", "");
        for (int i = 0; i < PREFIXES.length; i++) {
            String prefix = PREFIXES[i][0];
            String capital = prefix.toUpperCase(Locale.ROOT);
            String size = "e" + 3 * (i + 1);
            exact(Unit.DATA, "1" + size, prefix + "b " + capital + "b " + prefix.toLowerCase(Locale.ROOT) + "b");
            exact(Unit.DATA, "8" + size, prefix + "B " + capital + "B");
            exact(Unit.DATA, Long.toString(8L << (10 * (i + 1))), capital + "iB");
            exact(Unit.DATA, Long.toString(1L << (10 * (i + 1))), capital + "ib " + capital + "ibit");
            exact(Unit.ENERGY, "1" + size, prefix + "J");
            power("1" + size, new String[] {"квт", "мвт", "гвт", "твт"}[i]);
        }
        exact(Unit.DATA, "1", "b");
        exact(Unit.DATA, "8", "B");
        BY_CASE.put("mW", new Unit("mW", Unit.ENERGY, new BigDecimal("0.001"), Unit.TIME, BigDecimal.ONE, true));
        power("1", "вт");
        power("745.69987158227022", "hp bhp");
        power("3516.8528420666667", "tr rt");
        words(Unit.ENERGY, "1055.05585262", "btu");
        words(Unit.ENERGY, "1055055.85262", "kbtu");
        words(Unit.ENERGY, "1055055852.62", "mmbtu");
        words(Unit.ENERGY, "4186.8", "kcal");
        exact("current", "1e3", "kA");
        words("current", "1", "amp amps ampere amperes");

        words(Unit.VOLUME, "1", "l lt ltr litre litres liter liters л");
        words(Unit.VOLUME, "100", "hl");
        words(Unit.VOLUME, "1e3", "m3 cbm cum kl м3");
        exact(Unit.VOLUME, "0.001", "ml mL cm3");
        exact(Unit.VOLUME, "1e6", "Ml ML megalitres megaliters");
        words(Unit.VOLUME, "3.785411784", "gal usgal gallon gallons");
        words(Unit.VOLUME, "3785411.784", "mgal");
        words(Unit.VOLUME, "4.54609", "impgal ukgal");
        words(Unit.VOLUME, "28.316846592", "ft3 cuft");
        words(Unit.VOLUME, "158.987294928", "bbl barrel barrels");
        words("normal volume", "1", "nm3");
        words("standard volume", "1", "sm3");

        exact(Unit.MASS, "0.001", "g");
        words(Unit.MASS, "1", "kg kilogram kilograms кг");
        words(Unit.MASS, "1e3", "t tonne tonnes tonnen т");
        words(Unit.MASS, "1e6", "kt");
        exact(Unit.MASS, "1e9", "Mt");
        words(Unit.MASS, "0.45359237", "lb lbs");
        words(Unit.MASS, "453.59237", "klb");
        exact("length", "1", "m");
        words("length", "0.001", "mm");
        words("length", "0.01", "cm");
        words("length", "1e3", "km");
        words("length", "0.3048", "ft");
        words("area", "1", "m2 sqm");
        words("area", "0.09290304", "ft2 sqft");

        String abbreviations = "fit=/1e9 h,fits=/1e9 h,fpmh=/1e6 h,pa=/yr,p.a.=/yr,yearly=/yr,annual=/yr,hourly=/h,"
                + "lps=l/s,lpm=l/min,lph=l/h,lpd=l/d,mld=Ml/d,cmh=m3/h,m3h=m3/h,cumecs=m3/s,gpm=gal/min,usgpm=gal/min,"
                + "igpm=impgal/min,gph=gal/h,gpd=gal/d,mgd=mgal/d,cfs=ft3/s,cfm=ft3/min,cfh=ft3/h,bpd=bbl/d,tph=t/h,"
                + "tpd=t/d,tpa=t/yr,tpy=t/yr,btuh=btu/h,kh=1000 h,khours=1000 h,khr=1000 h,khrs=1000 h,mhours=1e6 h";
        for (String pair : abbreviations.split(",", -1)) {
            SPELT_OUT.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
    }

    private UnitNames() {}

    /** Case counts only where it tells two units apart, as with Mb and MB, so KW and mw are known too. */
    static @Nullable Unit find(String word) {
        Unit unit = BY_CASE.get(word);
        return unit != null ? unit : ANY_CASE.get(word.toLowerCase(Locale.ROOT));
    }

    /** An abbreviation such as gpm as gal/min; any other text as it is. */
    static String speltOut(String text) {
        return text.equals("Pa") ? text : SPELT_OUT.getOrDefault(text.toLowerCase(Locale.ROOT), text);
    }

    private static void time(String seconds, String names) {
        Unit unit = Unit.base(names.substring(0, names.indexOf(' ')), Unit.TIME, new BigDecimal(seconds));
        for (String name : names.split(" ", -1)) {
            // A capital A is an ampere.
            (name.equals("a") ? BY_CASE : ANY_CASE).put(name, unit);
        }
    }

    private static void prefixed(String symbol, String word, String top, String size, String bottom) {
        for (int i = -1; i < PREFIXES.length; i++) {
            String shown = (i < 0 ? "" : PREFIXES[i][0]) + symbol;
            Unit unit = new Unit(
                    shown, top, new BigDecimal(size).scaleByPowerOfTen(3 * (i + 1)), bottom, BigDecimal.ONE, true);
            ANY_CASE.put(shown.toLowerCase(Locale.ROOT), unit);
            if (!word.isEmpty()) {
                String name = (i < 0 ? "" : PREFIXES[i][1]) + word;
                ANY_CASE.put(name, unit);
                ANY_CASE.put(name + "s", unit);
            }
        }
    }

    private static void power(String watts, String names) {
        for (String name : names.split(" ", -1)) {
            ANY_CASE.put(name, new Unit(name, Unit.ENERGY, new BigDecimal(watts), Unit.TIME, BigDecimal.ONE, true));
        }
    }

    private static void words(String quantity, String size, String names) {
        put(ANY_CASE, quantity, size, names);
    }

    private static void exact(String quantity, String size, String names) {
        put(BY_CASE, quantity, size, names);
    }

    private static void put(Map<String, Unit> units, String quantity, String size, String names) {
        for (String name : names.split(" ", -1)) {
            units.put(name, Unit.base(name, quantity, new BigDecimal(size)));
        }
    }
}
