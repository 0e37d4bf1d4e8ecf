package org.relopt.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relopt.api.Goal;
import org.relopt.error.BadInputException;

class UnitsTest {
    @TempDir
    Path folder;

    private Works.Desk desk;

    @BeforeEach
    void clearTheDesk() {
        desk = new Works.Desk(folder);
    }

    private void assertWarned(@Nullable String warning) {
        if (warning == null) {
            assertThat(desk.warnings).isEmpty();
        } else {
            assertThat(desk.warned()).contains(warning);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            MTBF (years),MTTR (h)                        | 2,48                  |
            MTBF hours,MTTR in days                      | 17520,2               |
            mtbf_years,mttrHours                         | 2,48                  |
            MTBF / h,"MTTR, min"                         | 17520,2880            |
            MTBF [Jahre],MTTR [Std.]                     | 2,48                  |
            MTBF（年）,MTTR（小时）                      | 2,48                  |
            MTBF (1000 h),MTTR (jours)                   | 17.52,2               |
            MTBF (months),MTTR (h)                       | 24,48:00:00           |
            MTBF (h),MTTR (h)                            | 2 years,2d            |
            MTBF,MTTR                                    | 17 520 h,48 hrs       |
            MTBF (cycles),MTTR (Cycles)                  | 17520,48              |
            Failure rate (per year),MTTR (site)          | 0.5,48                | site is not a known unit, so it is taken to be in h
            "MTBF (years, predicted)",MTTR (avg. hours)  | 2,48                  |
            MTBF,MTTR//,,[yr],(h)                        | 2,48                  |
            MTBF,Unit,MTTR,MTTR unit                     | 2,years,48,h          |
            MTBF,MTTR                                    | 17520,48 h            | mtbf: names no unit, so it is taken to be in h
            Failure rate (per year),MTTR (h)             | 0.5,48                |
            Failure rate per year,MTTR (d)               | 0.5,2                 |
            Failure rate (% per year),MTTR (h)           | 50,48                 |
            Failure rate (Ausfälle/Jahr),MTTR (h)        | 0.5,48                |
            Failure rate,MTTR//,,1/a,h                   | 0.5,48                |
            Failure rate,MTTR                            | 0.5/yr,48             | mttr: names no unit, so it is in hours
            MTBF (h),MTTR (h),Failure rate               | 17520,48,7            | only totalled as a resource
            """)
    void livesAndRepairsMeetInAnyUnits(String headings, String cells, @Nullable String warning) {
        Works.Quote quote = desk.table("quotes", "Subsystem,Version," + headings + "//pumps,A," + cells)
                .quotes()
                .get(0);
        assertThat(1 - quote.availability().orElseThrow()).isCloseTo(48.0 / 17568, withinPercentage(1e-10));
        assertWarned(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (FIT)                        | 2000        | 8760
            (per million hours)          | 2           | 1 year
            (failures/10^6 h)            | 2           | 365 d
            (×10⁻⁶/h)                    | 2           | 8760
            (1e-6 h⁻¹)                   | 2           | 8760 h
            (%/1000h)                    | 0.2         | 8760
            FPMH                         | 2           | 12 months
            (1/h)                        | 2000 FIT    | 8760
            (per cycle)                  | 2e-6        | 8760 cycles
            (p.a.)                       | 0.01752     | 1 yr
            """)
    void ratesMeetMissionTimes(String unit, String rate, String mission) {
        desk.with("parts.csv", "Subsystem,Failure rate " + unit + "//valve," + rate);
        assertThat(desk.read("parts: parts.csv//missionTime: " + mission)
                        .parts()
                        .get(0)
                        .reliability())
                .isCloseTo(Math.exp(-0.01752), withinPercentage(1e-12));
        assertWarned(null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 MW      | 300 kW           | 0.3
            1 kw      | 1.2 MW           | 1200
            1 kW      | 2 megawatts      | 2000
            1 kW      | 3600 MJ/h        | 1000
            1 MVA     | 500 kVA          | 0.5
            1 m³/h    | 10 l/s           | 36
            1 m3/d    | 2 ML/d           | 2000
            1 L/min   | 100 gpm          | 378.5411784
            1 m3 h-1  | 48 m^3/day       | 2
            1 t/h     | 5 kg/s           | 18
            1 Gbps    | 400 Mbit/s       | 0.4
            1 Mb/s    | 10 MB/s          | 80
            1 pallets/h | 48 pallets/day | 2
            """)
    void capacitiesTakeTheUnitOfTheDemand(String level, String capacity, double expected) {
        Works.Instance read = desk.read("demand: [{level: " + level
                + ", duration: 1}]//quotes: [{subsystem: a, version: b, capacity: " + capacity + "}]");
        assertThat(read.demand().get(0).level()).isEqualTo(1);
        assertThat(read.quotes().get(0).capacity()).contains(expected);
        assertWarned(null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Level (m3/h) | Capacity (kW)  | 300        | kW is a power and m3/h is a flow
            Level (kW)   | Capacity (kVA) | 300        | is in kVA, but level is in kW
            Level (kWh)  | Capacity kW    | 300        | kWh is an energy
            Level (t/h)  | Capacity       | 3 m3/h     | t/h is a mass flow
            Level (%)    | Capacity (MW)  | 3          | level is in %
            Level (kW)   | Capacity       | 3 Megawat  | not a known unit
            Level (kW)   | Capacity       | 300-400 kW | is not a number with a known unit
            Level (kW)   | Capacity       | 2 x 100 kW | is not a number
            Level (kW)   | Capacity       | 1.2M       | has a prefix but no unit
            Level        | Capacity (kW)  | 1.2 MW     | '1' names no unit, while capacity is in MW
            Level        | Capacity,MTBF,MTTR | 1,17520,3 days | '17520' names no unit, while mttr is in d
            Level        | Capacity,MTBF,MTTR | 1,5 kW,3 h     | kW is a power
            Level        | Capacity,MTBF (cycles),MTTR (h) | 1,5,3 | is in h, but mtbf is in cycles
            Level        | Capacity,MTBF (év),MTTR (h) | 1,5,3 | év is not a known unit
            Level        | Capacity,MTBF (év),MTTR (óra) | 1,5,3 | is in óra, but mtbf is in év
            Level        | Capacity,MTBF (h),MTTR (working days) | 1,5,3 | working days is not a known unit
            Level        | Capacity,Failure rate (1e-6),MTTR | 1,5,3 | is not the unit of a rate
            Level        | Cost (EUR)     | $5         | convert the figures to one currency
            Level        | Cost (k€)      | 18k        | has a prefix but no unit
            Level        | Cost           | 100 to 200 EUR | is not a number with a known unit
            Level        | Cost,Currency  | 1,EUR//a,c,2,USD | convert the figures to one currency
            Level        | Price,Net price | 1,2       | call the right one cost
            """)
    void whatCannotBeConvertedIsRefused(String level, String headings, String cells, String message) {
        desk.with("load.csv", level + ",Duration//1,1")
                .with("q.csv", "Subsystem,Version," + headings + "//a,b," + cells);
        assertThatThrownBy(() -> desk.read("demand: load.csv//quotes: q.csv"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(".csv, row ")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Level        | Capacity (kW)  | level: names no unit, so it is taken to be in kW
            Level (peak) | Capacity (kW)  | taken as they stand
            Level (KW)   | Capacity [kW]  |
            Level (pcs)  | Capacity       |
            """)
    void figuresThatNeedNoConversionStayAsTheyAre(String level, String capacity, @Nullable String warning) {
        desk.with("load.csv", level + ",Duration (days)//0.7,3")
                .with("q.csv", "Subsystem,Version," + capacity + "//a,b,0.1");
        Works.Instance read = desk.read("demand: load.csv//quotes: q.csv");
        assertThat(read.demand()).containsExactly(new Works.Load(0.7, 3));
        assertThat(read.quotes().get(0).capacity()).contains(0.1);
        assertWarned(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,  | Cost             | 1    | "$18,200"     | 18200 |
            ,  | Cost             | 0.9  | "€18,200"     | 18200 |
            ,  | Cost             | 0.9  | "18,200 USD"  | 18200 |
            ,  | Cost (GBP)       | 1    | "18,200"      | 18200 |
            ,  | Cost             | 1    | 18.200 €      | 18200 |
            ;  | Cost             | 0,9  | EUR 18.200    | 18200 |
            ;  | Cost             | 0,9  | 18.200,- €    | 18200 |
            ;  | Cost             | 0,9  | $18,200       | 18200 |
            ;  | Cost             | 1    | R$ 18.200,00  | 18200 |
            ;  | Cost             | 1    | 18 200 kr     | 18200 |
            ,  | Cost             | 1    | CHF 18'200.–  | 18200 |
            ,  | Cost             | 1    | "₹1,82,000"   | 182000 |
            ,  | Cost             | 1    | $18.2k        | 18200 |
            ,  | Cost             | 1    | 18.2 k€       | 18200 |
            ;  | Cost (€)         | 1    | 18.200        | 18200 | is read as 18200, since it is a price
            ,  | Cost (€)         | 1    | 2.500         | 2.5   | is read as 2.5; if its point marks thousands, write 2500
            ,  | Cost             | 1    | 2.500 €//a,c,1,0.590 € | 2.5 |
            ,  | Cost             | 1    | €2.500//a,c,1,€0.59    | 2.5 | is read as 2.5;
            ,  | Cost (€)         | 0.9  | 18.200        | 18.2  | is read as 18.2; if its point marks thousands, write 18200
            ,  | Cost             | 1    | 18.200        | 18.2  | is read as 18.2;
            ,  | Cost             | 0.9  | $2.344        | 2.344 |
            ,  | Cost (k€)        | 0.9  | €18.25        | 18.25 |
            ,  | Cost (k€)        | 0.9  | 1.2 M€        | 1200  |
            ,  | Unit price (GBP) | 1    | 5             | 5     |
            ,  | Price EUR        | 1    | 5             | 5     |
            ,  | Einzelpreis      | 1    | 5             | 5     |
            ,  | Cost,Price       | 1    | 5,7           | 5     | only totalled as a resource
            """)
    void prices(String comma, String heading, String availability, String cell, double cost, @Nullable String warning) {
        String csv =
                String.join(comma, "Subsystem", "Version", "Availability", heading + "//a", "b", availability, cell);
        assertThat(desk.table("quotes", csv).quotes().get(0).uses()).containsEntry("cost", cost);
        assertWarned(warning);
    }

    @Test
    void aPriceInDoubtIsRefusedWithRemediesThatWork() {
        assertThatThrownBy(() -> desk.table("quotes", "Subsystem,Version,Availability,Cost//a,b,0.9,18.200 €"))
                .hasMessageContaining("write 18200 if its point marks thousands, or 18.2 if it marks decimals");
        assertThatThrownBy(() -> desk.table("quotes", "Subsystem,Version,Capacity//a,b,\"17,520\""))
                .hasMessageContaining("write 17520 if its comma marks thousands, or 17.52 if");
        assertThatThrownBy(() -> desk.table("quotes", "Subsystem,Version,Cost//a,b,on request"))
                .hasMessageEndingWith("give the figure, or delete the row");
    }

    @Test
    void aPriceForEachKilowattIsNotTheCost() {
        assertThat(desk.table("quotes", "Subsystem,Version,Price (€/kW)//a,b,5")
                        .quotes()
                        .get(0)
                        .uses())
                .containsOnlyKeys("price");
    }

    @Test
    void declaredTimesAndRatesFitTogether() {
        desk.with("wear.csv", "Name,Rate (per year),Price (€)//a,0.876,5");
        Works.Instance read =
                desk.read("wear: wear.csv//horizon: 2 years//spares: [{name: s, mtbf: 2 d, standby: Cold}]");
        assertThat(read.wear()).containsExactly(new Works.Wear("a", 1e-4, 5));
        assertThat(read.horizon()).contains(17520.0);
        assertThat(read.spares().get(0).mtbf()).contains(48.0);
        assertThat(read.spares().get(0).standby()).contains(0.0);
        assertWarned(null);
    }

    @Test
    void warnsOfUnitsThatAModelDoesNotDeclare() {
        assertThat(desk.table("spares", "Name,Lead (d),Shelf life (years)//a,3,2")
                        .spares()
                        .get(0)
                        .shelfLife())
                .contains(2.0);
        assertWarned("column C (Shelf life (years)): is not converted");
    }

    @Test
    void readsNumberFormats() throws IOException {
        Files.write(folder.resolve("q.xlsx"), Workbooks.of(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Quotes");
            Workbooks.row(sheet, 0, "Subsystem", "Version", "MTBF (h)", "MTTR", "Capacity", "Cost");
            Workbooks.row(sheet, 1, "a", "b", 18, 0.25, 300, 18.2);
            sheet.style(1, 3).format("h:mm").set();
            sheet.style(1, 4).format("0 \"kW\"").set();
            sheet.style(1, 5).format("#,##0.000 \"€\"").set();
        }));
        LoadedInstance loaded = desk.load("demand: [{level: 1 MW, duration: 1}]//quotes: q.xlsx");
        Works.Quote quote = ((Works.Instance) loaded.fields()).quotes().get(0);
        assertThat(quote.availability()).contains(0.75);
        assertThat(quote.capacity()).contains(0.3);
        assertThat(quote.uses()).containsEntry("cost", 18.2);
        assertThat(loaded.units().ofMetrics(loaded.open().metrics())).containsEntry("cost", "€");
    }

    private LoadedInstance priced(String goal, String... limits) {
        desk.with("load.csv", "Level (kW),Duration (hours)//1,1")
                .with("q.csv", "Subsystem,Version,Capacity (kW),Cost (EUR),Weight (kg)//a,b,1,5,2");
        return desk.load("demand: load.csv//quotes: q.csv//goal: {minimize: weight" + goal + "}", limits);
    }

    @Test
    void carriesUnitsForDisplay() {
        LoadedInstance loaded = priced("");
        assertThat(loaded.units().ofMetrics(loaded.open().metrics()))
                .isEqualTo(Map.of("cost", "EUR", "weight", "kg", "outage", "h", "unserved", "kWh", "downtime", "h"));
        assertThat(loaded.units().ofFields())
                .isEqualTo(Map.of("demand.level", "kW", "demand.duration", "h", "quotes.capacity", "kW"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cost     | 50k         | 50000
            cost     | 1.2M        | 1200000
            cost     | €1.2m       | 1200000
            cost     | 50.000 EUR  | 50000
            cost     | 50 k€       | 50000
            weight   | 1.5 t       | 1500
            outage   | 30 min      | 0.5
            unserved | 2 MWh       | 2000
            downtime | 6 min/yr    | 0.1
            """)
    void limitsTakeUnits(String metric, String limit, double bound) {
        Goal expected = Goal.minimize("weight").atMost(metric, bound);
        assertThat(priced(", subjectTo: {" + metric + ": {max: " + limit + "}}").goal())
                .isEqualTo(expected);
        assertThat(priced(", subjectTo: {" + metric + ": {max: 1k}}", metric + "<=" + limit)
                        .goal())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cost<=$50k          | cannot be converted to EUR
            cost<=5m            | cannot be converted to EUR
            cost<=50,000        | no thousands separator
            availability>=99 h  | is a probability
            """)
    void refusesLimitsInOtherUnits(String limit, String message) {
        assertThatThrownBy(() -> priced("", limit))
                .hasMessageStartingWith("--limit")
                .hasMessageContaining(message);
    }

    @Test
    void numbersCanBeVariedAsTheyWereWritten() {
        desk.with("q.csv", "Subsystem,Version,MTBF (d),MTTR (h),Cost//a,b,1,8,5//a,c,1,8,5//Total,,,,10");
        List<String> paths = new ArrayList<>();
        LoadedInstance varied = desk.load("quotes: q.csv").varied((path, quantity, value) -> {
            paths.add(path + " " + quantity.orElseThrow());
            return path.equals("quotes[1].mtbf") ? value / 3 : value;
        });
        assertThat(paths)
                .contains("quotes[0].mttr TIME", "quotes[1].uses.cost MONEY")
                .hasSize(6);
        assertThat(((Works.Instance) varied.fields()).quotes())
                .extracting(quote -> quote.availability().orElseThrow())
                .containsExactly(0.75, 0.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MW each      | 500
            MW per unit  | 500
            rated MW     | 500
            MW @ 40 °C   | 500
            MW; net      | 500
            kW; thousands | 0.5
            """)
    void remarksBesideAUnitDoNotHideIt(String unit, double kilowatts) {
        desk.with("q.csv", "Subsystem,Version,Capacity (" + unit + ")//a,b,0.5");
        Works.Instance read = desk.read("demand: [{level: 1 kW, duration: 1}]//quotes: q.csv");
        assertThat(read.quotes().get(0).capacity()).contains(kilowatts);
        assertWarned(kilowatts == 500 ? null : "taken as they stand");
    }

    @Test
    void aFewBareHoursBesideYearsAreDoubted() {
        desk.read("spares: [{name: a, mtbf: 2 years}, {name: b, mtbf: 9000}]");
        assertWarned(null);
        desk.read("spares: [{name: a, mtbf: 2 years}, {name: b, mtbf: 5}]");
        assertWarned("names no unit, so it is in hours, though mtbf is in yr");
    }
}
