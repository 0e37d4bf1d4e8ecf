package org.relopt.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.tree.Numbers;

class MeterExportTest {
    private Works.Desk desk;

    @BeforeEach
    void clearTheDesk(@TempDir Path folder) {
        desk = new Works.Desk(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Time,Flow//2026-03-12 23:30,1//2026-03-12 23:45,2//2026-03-13 00:00,3                         | 0.25 0.25 0.25 |
            2026-03-12T23:30:00Z,1//2026-03-12T23:45:00.000Z,2//2026-03-13T00:00:00Z,3                    | 0.25 0.25 0.25 |
            Meter;4711//From;12.03.2026//Datum;Zeit;Wert//12.03.2026;23:30;1,5//12.03.2026;23:45;2//12.03.2026;24:00;3 | 0.25 0.25 0.25 |
            When,Load//3/13/26 11:00 PM,1//3/14/26 12:00 AM,2//3/14/26 1:00 am,3                          | 1 1 1          |
            When,Load//"Mar 12, 2026 23:00",1//"Mar 13, 2026 0:00",2                                      | 1 1            |
            When,Load//Thu 12-Mär-2026 23:00,1//Fri 13-Mär-2026 00:00,2                                   | 1 1            |
            日時,値//2026年3月12日 23:00,1//2026年3月13日 0:00,2                                          | 1 1            |
            Timestamp,Load//1773273600,1//1773275400,2                                                    | 0.5 0.5        |
            Timestamp,Load//202603122330,1//202603130000,2                                                | 0.5 0.5        |
            Time,Load//23:00,1//23:30,2//00:00,3                                                          | 0.5 0.5 0.5    |
            Interval,Load//12.03.2026 23:30-23:45,1//12.03.2026 23:45-00:00,2//13.03.2026 00:00 - 00:15,3 | 0.25 0.25 0.25 |
            Month,Load//Jan 2026,1//Feb 2026,2//Mar 2026,3                                                | 744 672 672    |
            MTU,Load//12.03.2026 23:30 - 12.03.2026 23:45,1//12.03.2026 23:45 - 13.03.2026 00:00,2        | 0.25 0.25      |
            Day,Load//2026-03-14,1//2026-03-13,2//2026-03-12,3                                            | 24 24 24       |
            Time,Level,Volts//2026-03-12 00:00,1,230//2026-03-12 01:00,2,231                              | 1 1            | column C (Volts): skipped
            When,Load//03/04/2026 22:00,1//03/04/2026 23:00,2//04/04/2026 00:00,3                         | 1 1 1          | with the day first
            When,Load//03/04/2026 22:00,1//03/04/2026 23:00,2//03/05/2026 00:00,3                         | 1 1 1          | with the month first
            T,Load//2026-03-12 00:00,1//2026-03-12 01:00,2//2026-03-12 04:00,3//2026-03-12 05:00,4        | 1 3 1 1        | 1 gap (row 3 lasts 3 h)
            T,Load//2026-03-12 00:00,1//2026-03-12 01:00,n/a//2026-03-12 02:00,3//2026-03-12 03:00,4      | 2 1 1          | row 3, column B (Load): has no reading
            T,Load//2026-03-29 01:00,1//2026-03-29 01:30,2//2026-03-29 03:00,3//2026-03-29 03:30,4        | 0.5 0.5 0.5 0.5 | the clocks went forward
            T,Load//2026-03-12 01:00,1//2026-03-12 01:30,2//2026-03-12 03:00,3//2026-03-12 03:30,4        | 0.5 1.5 0.5 0.5 | 1 gap
            T,Load//2026-10-25 02:00,1//2026-10-25 02:30,2//2026-10-25 02:00,3//2026-10-25 02:30,4//2026-10-25 03:00,5 | 0.5 0.5 0.5 0.5 0.5 | the clocks went back
            T,Load//2026-11-01 00:00,1//2026-11-01 01:00,2//2026-11-01 01:00,2//2026-11-01 02:00,4        | 1 1 1 1        | the clocks went back
            T,Load//2026-10-25T02:00+02:00,1//2026-10-25T02:00+01:00,2//2026-10-25T03:00+01:00,3          | 1 1 1          | 1 clock change
            T,Load//2026-11-01 01:00 EDT,1//2026-11-01 01:00 EST,2                                        | 1 1            | 1 clock change
            T,Load//2026-03-12 10:00,1//2026-03-12 10:00,1//2026-03-12 11:00,2                            | 1 1            | 1 repeated row
            T,Load//2026-03-12 10:00,1//2026-03-12 11:00,2//Total,3//End of export,                       | 1 1            | has no timestamp (like 1 more
            """)
    void eachReadingLastsUntilTheNext(String csv, String hours, @Nullable String warning) {
        assertThat(desk.table("demand", csv).demand().stream()
                        .map(load -> Numbers.format(load.duration()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(hours);
        assertThat(desk.warned())
                .contains(warning == null ? "" : warning)
                .matches(text -> text.isEmpty() == (warning == null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Time,Power (MW)//@,1.5//#,2
            Time,Active power MW//@,1.5//#,2
            Time,[MW]//@,1.5//#,2
            Time,MW whole site//@,1.5//#,2
            Time,Power (MW) avg//@,1.5//#,2
            Time,Load MW (feeder 2)//@,1.5//#,2
            Time,Power//,MW//@,1.5//#,2
            Time,Level//,MW//@,1.5//#,2
            Time,Value,Unit//@,1.5,MW//#,2000,kW
            Time,Value//@,1.5 MW//#,2 MW
            """)
    void readingsHaveTheirUnit(String csv) {
        desk.with("load.csv", csv.replace("@", "2026-03-12 00:00").replace("#", "2026-03-12 01:00"));
        Works.Instance read = desk.read("demand: load.csv//quotes: [{subsystem: a, version: b, capacity: 500 kW}]");
        assertThat(read.demand()).containsExactly(new Works.Load(1.5, 1), new Works.Load(2, 1));
        assertThat(read.quotes().get(0).capacity()).contains(0.5);
        assertThat(desk.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Day,Load//01/01/2026,1//01/02/2026,2//01/03/2026,3                  | may have the day or the month first
            Day,Load//13/01/2026,1//01/14/2026,2                                | write all dates in one way
            T,kW,kvar//2026-03-12 10:00,1,1//2026-03-12 11:00,2,2               | call the one to read level
            T,Load//2026-03-12 10:00,1//2026-03-12 10:00,2//2026-03-12 11:00,2  | has the same time as row 2
            T,Load//2026-03-12 10:00,1//2026-03-12 11:00,2//2026-02-30 12:00,2  | row 4, column A (T): '2026-02-30 12:00' is not a timestamp
            T,Load//2026-03-12 10:00,1//2026-03-12 11:00Z,2                     | only some timestamps have a zone
            T,Load//2026-03-12 10:00,1//2026-03-12 11:00,2//2026-03-12 12:00,1O | '1O' is not a number
            """)
    void refusesWhatTheExportDoesNotSettle(String csv, String message) {
        assertThatThrownBy(() -> desk.table("demand", csv))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private Works.Instance amounts(String unit, String readings, String capacity) {
        desk.with("load.csv", "Time,Used (" + unit + ")" + readings.replace("@", "//2026-03-12 "));
        return desk.read("demand: load.csv//quotes: [{subsystem: a, version: b, capacity: " + capacity + "}]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kWh | 0.5 MW | 400 | 500 | divided by its interval (15 min) to give kW
            m3  | 10 l/s | 400 | 36  | to give m3/h
            m3  | 500 m3 | 100 | 500 | 1 gap
            """)
    void amountsBecomeRatesOnlyBesideRates(
            String unit, String capacity, double level, double converted, String warning) {
        Works.Instance read = amounts(unit, "@10:00,90@10:15,120@10:30,100@12:00,95@12:15,99", capacity);
        assertThat(read.demand().get(2)).isEqualTo(new Works.Load(level, 1.5));
        assertThat(read.quotes().get(0).capacity()).contains(converted);
        assertThat(desk.warned()).contains(warning);
        assertThat(desk.warnings).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @10:00,90100@10:15,90220@10:30,90300     | running total
            @10:00,9@11:00,12@11:10,2@12:10,9@13:10,8 | not evenly spaced
            """)
    void amountsWithNoClearIntervalAreRefused(String readings, String message) {
        assertThatThrownBy(() -> amounts("kWh", readings, "500 kW"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
