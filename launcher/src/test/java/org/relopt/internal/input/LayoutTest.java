package org.relopt.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relopt.api.Goal;
import org.relopt.api.Model;

class LayoutTest {
    private static final String QUOTES = "Subsystem,Version,MTBF,MTTR,Capacity,Cost//";
    private static final String A = "pumps,A,17520,48,300,18200";
    private static final String B = "pumps,B,26280,72,600,39900";

    private Works.Desk desk;

    @BeforeEach
    void clearTheDesk(@TempDir Path folder) {
        desk = new Works.Desk(folder);
    }

    private void assertWarned(@Nullable String warning) {
        if (warning == null) {
            assertThat(desk.warned()).doesNotContain("totals", "as above");
        } else {
            assertThat(desk.warned()).contains(warning);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @//Total,,,,900,58100                                          | pumps A,pumps B           | row 4: 'Total' is left out
            @//Gesamt inkl. MwSt.,,,,,69139                                | pumps A,pumps B           | is left out
            @//Cyfanswm,,,,900,58100                                       | pumps A,pumps B           | 'Cyfanswm' is left out
            @//,,,,,58100                                                  | pumps A,pumps B           | row 4: is left out
            @//,,,,Total:,58100                                            | pumps A,pumps B           | is left out
            @//合计,-,-,-,900,58100                                        | pumps A,pumps B           | is left out
            @//Total,all,43800,120,900,58100                               | pumps A,pumps B           | is left out
            @//Summe,-,21900,60,900,58100                                  | pumps A,pumps B           | is left out
            All,all,21900,60,900,58100//@                                  | pumps A,pumps B           | row 2: 'All' is left out
            plant,C,9,1,905,123//,A,9,1,900,120//,B,9,1,5,3                | plant C,plant A,plant B   |
            @////Prices are valid until March//Delivery is in six weeks    | pumps A,pumps B           | row 5: holds only words
            @//Total,,21900,60,900,58100//Average,,21900,60,450,29050      | pumps A,pumps B           | row 5: 'Average' is left out
            Total,,,,900,58100//@                                          | pumps A,pumps B           | row 2: 'Total' is left out
            Cyfanswm,,,,900,58100//@                                       | pumps A,pumps B           | row 2: 'Cyfanswm' is left out
            @//pumps,Subtotal,,,900,58100//fans,C,9,1,5,7//fans total,,,,5,7//Grand total,,,,905,58107 | pumps A,pumps B,fans C | row 7
            fans,C,9,1,5,7//,,,,5,7//@//,,,,900,58100                      | fans C,pumps A,pumps B    | row 6: is left out
            @//pumps,Total,30000,24,900,61000                              | pumps A,pumps B,pumps Total | is read as a true row
            pumps,Total,30000,24,500,21000//@                              | pumps Total,pumps A,pumps B | is read as a true row
            @//Total,T1,30000,24,500,21000//fans,C,9,1,5,7                 | pumps A,pumps B,Total T1,fans C |
            @//pumps,C,30000,24,900,58100                                  | pumps A,pumps B,pumps C   |
            @//pumps,C,43800,120,900,58100                                 | pumps A,pumps B,pumps C   | is read as a true row
            @//pumps,C,26280,72,900,58100                                  | pumps A,pumps B,pumps C   |
            @//pumps,Total,30000,24,500,                                   | pumps A,pumps B,pumps Total | has no cost
            @//,C,9,1,5,7//fans,D,9,1,5,7                                  | pumps A,pumps B,pumps C,fans D | is taken to be 'pumps' as above
            pumps,A,9,1,5,7//,B,9,1,5,7//fans,A,9,1,5,7//〃,B,9,1,5,7      | pumps A,pumps B,fans A,fans B |
            pumps//,A,9,1,5,7//,B,9,1,5,7//fans,,,,,//,A,9,1,5,7           | pumps A,pumps B,fans A    |
            pumps,A,9,1,5,7//,B,9,1,6,8//,Total,,,11,15//fans,A,9,1,5,7    | pumps A,pumps B,fans A    | row 4: 'Total' is left out
            """)
    void quotes(String rows, String kept, @Nullable String warning) {
        assertThat(desk.table("quotes", QUOTES + rows.replace("@", A + "//" + B))
                        .quotes())
                .extracting(quote -> quote.subsystem() + " " + quote.version())
                .containsExactly(kept.split(",", -1));
        assertWarned(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            w,1200,2000//s,900,3000//x,600,3760//Total,2700,8760      | 3 | is left out
            w,1200,2000//s,900,3000//x,600,3760//Cyfanswm,2700,8760   | 3 | is left out
            w,1200,2000//s,900,3000//x,600,3760//Year,1200,8760       | 3 | is left out
            w,1200,2000//s,900,3000//x,600,3760//Year,,8760           | 3 | is left out
            w,1200,2000//s,900,3000//x,600,3760//Total,866,8760       | 3 | is left out
            ,1200,2000//,900,3000//,600,3760//,2700,8760              | 3 | is left out
            w,1250,21//s,900,30//x,600,37//,2750,88                   | 3 | is left out
            w,33.3,10//s,33.3,10//x,33.3,11//Summe,100,31             | 3 | is left out
            w,900,8760//Total,900,8760                                | 1 | is left out
            low,300,2190//mid,600,2190//peak,900,4380                 | 3 |
            low,1,1//mid,2,2//peak,3,3                                | 3 | is read as a true row
            low,1,1//mid,2,2//peak,3,3//night,1,5                     | 4 |
            low,600,2920//high,1200,2920//average,900,2920            | 3 | is read as a true row
            a,100,1000//b,100,1000                                    | 2 |
            """)
    void loads(String rows, int kept, @Nullable String warning) {
        assertThat(desk.table("demand", "Season,Level,Duration//" + rows).demand())
                .hasSize(kept);
        assertWarned(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Failure rate | a,3.4E-07,1,2400//b,2.1E-06,1,14500//Total,2.44E-06,2,16900    | []      | 2
            Failure rate | a,3.4E-07,1,2400//b,2.1E-06,1,14500//Cyfanswm,2.44E-06,2,16900 | []      | 2
            Failure rate | a,3.4E-07,1,2400//b,2.1E-06,1,14500//Total,2.44E-06,2,16900    | [Total] | 3
            Failure rate | a,3.4E-07,1,2400//b,2.1E-06,1,14500//Total,5E-07,2,900         | []      | 3
            Reliability  | a,0.9,1,1//b,0.8,1,2//System total,0.72,2,3                    | []      | 2
            Reliability  | a,0.9,1,1//b,0.8,1,2//c,0.9,2,3                                | []      | 3
            Reliability  | a,0.9,1,1//b,0.8,1,2//Total,0.95,,                             | []      | 3
            """)
    void parts(String heading, String rows, String used, int kept) {
        desk.with("parts.csv", "Subsystem," + heading + ",Max units,Cost//" + rows);
        assertThat(desk.read("parts: parts.csv//missionTime: 1//uses: " + used).parts())
                .hasSize(kept);
    }

    @Test
    void aRowOfAnotherKindOrWithAVendorNamedTotalIsTrue() {
        String csv =
                "Vendor,Subsystem,Version,Availability,Capacity,States,Cost//Acme,p,A,0.9,1,,10//Acme,p,B,0.9,2,,20//"
                        + "Total,p,C,,,\"[{level: 1, duration: 1}]\",30";
        assertThat(desk.table("quotes", csv).quotes()).hasSize(3);
        assertWarned(null);
    }

    @Test
    void doubtsALastRowThatSumsOnlyTheCosts() {
        String csv = ",Subsystem,Reliability,Cost//,a,0.9,2400//,b,0.8,14500//,System,0.9987,16900";
        assertThat(desk.table("parts", csv).parts()).hasSize(3);
        assertWarned("row 4: 'System' looks like a row of totals");
    }

    @Test
    void aVersionIsNeededOnlyToTellRowsApart() {
        assertThat(desk.table("quotes", "Subsystem,Cost//pumps,5//fans,7").quotes())
                .extracting(Works.Quote::version)
                .containsExactly("1", "1");
        assertThatThrownBy(() -> desk.table("quotes", "Subsystem,Model,Cost//pumps,X,5//pumps,Y,7"))
                .hasMessageContaining(
                        "row 3: the column version is missing, and nothing else tells this row from row 2");
    }

    @Test
    void onlyTheWidestNameIsCarriedDown() {
        assertThat(desk.table("links", "From,To,Subsystem//a,b,x//,c,").links().get(1))
                .isEqualTo(new Works.Link("a", "c", Optional.empty()));
        assertWarned("is taken to be 'a' as above");
        assertThatThrownBy(() -> desk.table("links", "From,To//a,b//c,")).hasMessageContaining("to: is missing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            links: [{from: GRID, to: load}, {from: load, to: grid}]                        | links[1].to: 'GRID' and 'grid' count as different names
            uses: [Feed pump]//parts: [{subsystem: Feed  pump, reliability: 1}, {subsystem: Feed pump, reliability: 1}] | 'Feed  pump' and 'Feed pump'
            parts: [{subsystem: a, reliability: 1, uses: {cost: 1}}, {subsystem: b, reliability: 1, uses: {Cost: 1}}]   | 'cost' and 'Cost'
            links: [{from: A, to: B, subsystem: a}]                                        |
            parts: [{subsystem: a, reliability: 1, uses: {cost: 1}}, {subsystem: b, reliability: 1}] | parts[1].uses.cost: 'b' has no cost
            parts: [{subsystem: a, reliability: 1, uses: {cost: 1}}, {subsystem: b, reliability: 1, maxUnits: 0}] |
            parts: [{subsystem: a, reliability: 1}, {subsystem: b, reliability: 1}]        |
            """)
    void warnsOfLikelySlipsInAnyModel(String fields, @Nullable String warning) {
        desk.read(fields);
        assertThat(desk.warned())
                .contains(warning == null ? "" : warning)
                .matches(text -> text.isEmpty() == (warning == null));
    }

    @Test
    void pointsToAModelThatTakesARefusedField() {
        record Stock(List<Works.Spare> valves) {}
        Model<?, ?> other = new Model<Stock, Depot.Row>() {
            @Override
            public String id() {
                return "stock";
            }

            @Override
            public String description() {
                return "Spares.";
            }

            @Override
            public Class<Stock> instanceType() {
                return Stock.class;
            }

            @Override
            public Class<Depot.Row> rowType() {
                return Depot.Row.class;
            }

            @Override
            public String example() {
                return "model: stock";
            }

            @Override
            public Depot.RowsAsGenome open(Stock instance, Goal goal) {
                return new Depot.RowsAsGenome();
            }
        };
        InstanceReader reader = new InstanceReader(
                id -> new Depot(),
                () -> List.of(new Depot(), other),
                new Imports(List::of, warning -> {}),
                warning -> {});
        String text = "model: depot\npumps: [{name: a, availability: 1}]\nvalves: [{name: v, mtbf: 5}]";
        assertThatThrownBy(() -> reader.read("a.yaml", text, Overrides.NONE))
                .hasMessageContaining("unknown field 'mtbf'")
                .hasMessageEndingWith("The model stock takes mtbf: see 'relopt describe stock'");
    }

    @Test
    void aSurchargeIsRefusedWithARemedyThatFits() {
        assertThatThrownBy(() -> desk.table("quotes", QUOTES + A + "//" + B + "//Freight,,,,,700"))
                .hasMessageEndingWith("if this is a remark or a surcharge, remove it");
    }

    @Test
    void aGapInAResourceIsDoubtedOnlyIfTheGoalNamesIt() {
        desk.with("q.csv", "Subsystem,Version,Cost,uses.weight//a,b,1,2//a,c,5,");
        desk.read("quotes: q.csv");
        assertThat(desk.warnings).isEmpty();
        desk.read("quotes: q.csv//goal: {minimize: weight}");
        assertWarned("has no weight");
    }

    @Test
    void theStartOfSeveralRoutesIsNamedOnce() {
        assertThat(desk.table("routes", "From,To//hub,north//,east//,//north,east")
                        .routes())
                .extracting(
                        route -> route.from().orElseThrow() + "-" + route.to().orElseThrow())
                .containsExactly("hub-north", "hub-east", "north-east");
        assertWarned("is taken to be 'hub' as above");
    }
}
