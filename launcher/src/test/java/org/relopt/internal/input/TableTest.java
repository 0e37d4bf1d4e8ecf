package org.relopt.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relopt.error.BadInputException;

class TableTest {
    private static final String CLEAN = "name,availability,cost\nGrün,0.98,1200.5\n1.10,0.9,2.344\n";
    private static final List<Depot.Pump> PUMPS = List.of(pump("Grün", 0.98, 1200.5), pump("1.10", 0.9, 2.344));

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private static Depot.Pump pump(String name, double availability, double cost) {
        return new Depot.Pump(name, availability, 10, Map.of("cost", cost), List.of(), Optional.empty());
    }

    private LoadedInstance load(String fields) throws IOException {
        Path file = Files.writeString(folder.resolve("depot.yaml"), "model: depot\ngoal: {minimize: cost}\n" + fields);
        LoadedInstance loaded = Depot.reader(warnings).read(file, Overrides.NONE);
        loaded.open();
        return loaded;
    }

    private List<Depot.Pump> pumps(String reference, byte[] table) throws IOException {
        Files.write(folder.resolve(reference.replaceFirst("#.*", "")), table);
        return ((Depot.Instance) load("pumps: " + reference).fields()).pumps();
    }

    private List<Depot.Pump> pumps(String csv) throws IOException {
        return pumps("pumps.csv", csv.getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "\uFEFFname,availability,cost\r\nGrün,0.98,1200.5\r\n1.10,0.9,2.344",
                "name,availability,cost\rGru\u0308n,0.98,1200.5\r1.10,0.9,2.344\r",
                "sep=;\nname;availability;cost\nGrün;0,98;1.200,5\n1.10;0,9;2,344\n",
                "name;availability;cost\nGrün;98 %;1\u00a0200,50 €\n1.10;90,000%;2,344 €\n",
                "name\tavailability\tmax units\tcost\nGrün\t0.98\t\t1'200.5\n1.10\t9e-1\t10\t2.344\n",
                "Quotes, spring\nName\n\n NAME , Availability (%) ,Cost [USD]\n\nGrün,98,\"$1,200.50\"\n,,\n  \n1.10,90%,2.344\n",
                "cost, name, MTBF (h), mttr (h),\n1200.5, \"Grün\", 980, 20,\n2.344, 1.10, 9, 1,\n",
                "name,MTBF (h),MTTR (Hours),cost\nGrün,980,20,1200.5\n1.10,9,1,2.344\n",
                "name,availability,uses.cost,# year\nGrün,0.98,1200.5,2020\n1.10,0.9,2.344,2021\n",
                "name,availability,uses\nGrün,0.98,cost: 1200.5\n1.10,0.9,{cost: 2.344}\n"
            })
    void tablesAsPeopleSaveThemGiveTheSameRows(String csv) throws IOException {
        assertThat(pumps(csv)).isEqualTo(PUMPS);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
    void everyEncodingGivesTheSameRows(String charset) throws IOException {
        assertThat(pumps("pumps.CSV", CLEAN.getBytes(Charset.forName(charset)))).isEqualTo(PUMPS);
        String yaml =
                "model: depot\ngoal: {minimize: cost}\npumps: [{name: Grün, availability: 0.98, uses: {cost: 1200.5}}]";
        Path file = Files.writeString(folder.resolve("a.yaml"), yaml, Charset.forName(charset));
        assertThat(((Depot.Instance) Depot.reader(warnings)
                                .read(file, Overrides.NONE)
                                .fields())
                        .pumps())
                .containsExactly(PUMPS.get(0));
    }

    @Test
    void aProvedSeparatorSettlesTheOtherCells() throws IOException {
        assertThat(pumps("name,availability,cost\na,1,\"1,200\"\nb,1,\"2,500,000\"\n"))
                .containsExactly(pump("a", 1, 1200), pump("b", 1, 2_500_000));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name,availability,cost/a,0.9,"1,200"       | row 2, column C (cost): uses.cost: '1,200' is ambiguous
            name;availability;cost/a;0,9;1.200         | write 1200 if its point marks thousands, or 1.2 if
            name;availability;cost/1.10;1;1.200        | is ambiguous
            name,availability,cost/a,0.9,1,200         | row 2, column D: the row has more cells
            name,availability,cost,note/a,1,1,200,/b,1,5,  | row 2, column E: the row has more cells
            name,availability,cost/a,0.9,"1,20,0"      | is not a number
            name,availability,cost/a,0.9,10²           | is not a number
            name,availability,cost//a,98,1             | row 3, column B (availability): availability: 98 is out of range
            name,availability,cost/a,,1                | row 2, column B (availability): availability: is missing
            name,availability,weight/a,1,NaN           | row 2, column C (weight): uses.weight: 'NaN' is not a number
            name,availability,cost/a,1,on request      | row 2, column C (cost): 'on request' is not a number
            name,availability,size/a,1,1/b,1,2O        | row 3, column C (size): uses.size: '2O' is not a number
            name,availability,cost/a,1,#REF!           | holds the error #REF!
            name,availability,cost/a,1,$5/b,1,€5       | mixes $ and €
            name,availability,Max unit/a,1,3           | row 1, column C (Max unit): matches no field; did you mean maxUnits?
            name,availabilty/a,1                       | did you mean availability?
            name,Unavailability/a,0.1                  | give availability instead, which is 1 minus this
            name,availability,Units/a,1,3              | did you mean maxUnits?
            name,availability,cost,COST/a,1,1,2        | column D (COST): is a duplicate of column C
            name,availability,Name/a,1,b               | is a duplicate of column A
            name,cost/a,1                              | the column availability is missing; add it, or mtbf and mttr
            a,1,2                                      | names the columns
            name,availability                          | pumps: is empty
            name,availability/"a,1                     | row 2: a quoted cell does not end
            name,availability,Cost/a,1,1//b,1,13       | row 4, column C (Cost): pumps[1].uses.cost: 13 is unlucky
            name,availability,cost/a,1,1/Total,2,5     | if this is a row of totals, remove it
            /                                          | is empty
            name,availability/broken,1                 | row 2, column A (name): name: this pump is broken
            """)
    void refusalsNameTheCell(String csv, String message) {
        assertThatThrownBy(() -> pumps(csv.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("pumps.csv")
                .hasMessageContaining(message);
    }

    @Test
    void theOrderOfColumnsDoesNotMatter() throws IOException {
        assertThat(pumps("Weight（kg）,Cost,availability,name\n1,2,1,a\n")
                        .get(0)
                        .uses()
                        .keySet())
                .containsExactly("cost", "weight");
    }

    @Test
    void refusesMixedEncodings() {
        byte[] bytes = "name,availability\nGrün,1\nBlau,1\n".getBytes(UTF_8);
        bytes[bytes.length - 4] = (byte) 0xFC;
        assertThatThrownBy(() -> pumps("pumps.csv", bytes))
                .hasMessageContaining("line 3: has a letter in another encoding");
    }

    @Test
    void warnsOfWhatItPassesOver() throws IOException {
        assertThat(pumps("name,availability,Cost,Weight,Notes,Maker\nFeed,1,,3,2024,Acme\nfeed,1,2,4,,7 Seas\n"))
                .extracting(Depot.Pump::uses)
                .containsExactly(Map.of("weight", 3.0), Map.of("cost", 2.0, "weight", 4.0));
        assertThat(String.join("\n", warnings))
                .contains(
                        "column E (Notes): skipped",
                        "column F (Maker): skipped",
                        "'Feed' and 'feed'",
                        "row 2, column C (Cost): pumps[0].uses.cost: 'Feed' has no cost");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,availability,Max qty/a,0.9,2      | 0.9    | column C (Max qty): matches no field and is not in the goal
            name,availability (%)/a,0.5/b,1        | 0.005  | 0.98 is read as 0.98%
            name,mtbf (years),mttr/a,3,1           | 0.75   | column C (mttr): mttr: names no unit
            name,availability,uses.weight/a,0.9,2  | 0.9    |
            name,availability (%)/a,0.5/b,50       | 0.005  |
            name,availability (%)/a,0.5%           | 0.005  |
            """)
    void warnsWhereAHeadingMayMeanSomethingElse(String csv, double availability, String warning) throws IOException {
        assertThat(pumps(csv.replace('/', '\n')).get(0).availability()).isEqualTo(availability);
        if (warning == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings).singleElement().asString().contains(warning);
        }
    }

    @Test
    void warnsThatPercentagesOfAQuantityAreDivided() throws IOException {
        Files.writeString(folder.resolve("load.csv"), "Level (%),Duration\n80,10\n");
        LoadedInstance loaded = load("pumps: [{name: a, availability: 1}]\ndemand: load.csv");
        assertThat(((Depot.Instance) loaded.fields()).demand()).containsExactly(new Depot.Level(0.8, 10));
        assertThat(warnings).singleElement().asString().contains("column A (Level (%)): 50 is read as 0.5");
    }

    @Test
    void fillsMapsListsAndNestedRows() throws IOException {
        Files.writeString(
                folder.resolve("valves.tsv"),
                "name\tfailure rate\tmission time\t0\t1\t2\nv\t0.5\t\t0.25\t\t75%\nw\t1\t0\t1\n");
        Files.writeString(folder.resolve("steps.csv"), "level,duration\n1,2\n");
        Files.writeString(
                folder.resolve("pumps.csv"),
                "name,availability,steps\na,1,steps.csv\nb,1,\"[{level: 1, duration: 2}]\"\n");
        LoadedInstance loaded = load("pumps: pumps.csv\nvalves: valves.tsv\nmissionTime: 2");
        Depot.Instance fields = (Depot.Instance) loaded.fields();
        assertThat(fields.valves())
                .containsExactly(
                        new Depot.Valve("v", StrictMath.exp(-1), Map.of(0, 0.25, 2, 0.75)),
                        new Depot.Valve("w", 1, Map.of(0, 1.0)));
        assertThat(fields.pumps()).extracting(Depot.Pump::steps).containsOnly(List.of(new Depot.Level(1, 2)));
        assertThat(loaded.files())
                .extracting(path -> path.getFileName().toString())
                .containsExactly("depot.yaml", "pumps.csv", "steps.csv", "valves.tsv");
    }

    private static byte[] quotes(Object cost) throws IOException {
        return Workbooks.of(workbook -> {
            Workbooks.row(workbook.newWorksheet("Load"), 0, "level", "duration");
            Worksheet sheet = workbook.newWorksheet("Pumps");
            Workbooks.row(sheet, 0, "Quotes");
            Workbooks.row(sheet, 2, "Name", "Availability (%)", "Cost", "Quoted");
            Workbooks.row(sheet, 3, "Grün", 0.98, cost);
            sheet.style(3, 1).format("0.0%").set();
            sheet.value(3, 3, LocalDate.of(2024, 3, 1));
            sheet.style(3, 3).format("yyyy-mm-dd").set();
            Workbooks.row(sheet, 5, "1.10", 90, 2.344);
        });
    }

    @Test
    void readsASheetWithStoredFormulas() throws IOException {
        byte[] stored = Workbooks.edit(quotes("=2401/2"), (part, xml) -> xml.replace("</f>", "</f><v>1200.5</v>"));
        assertThat(pumps("quotes.xlsx#pumps", stored)).isEqualTo(PUMPS);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("quotes.xlsx#Pumps, row 3, column D (Quoted): skipped");
        assertThat(pumps("quotes.xlsx", quotes("1,200.50"))).isEqualTo(PUMPS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"worksheets/", "/xl/worksheets/"})
    void aMergedCellCountsInEveryRowThatItCovers(String folderOfSheets) throws IOException {
        byte[] written = Workbooks.of(workbook -> {
            Worksheet other = workbook.newWorksheet("Load");
            Workbooks.row(other, 0, "level", "duration");
            other.range(2, 1, 5, 1).merge();
            Worksheet sheet = workbook.newWorksheet("Pumps");
            Workbooks.row(sheet, 0, "Name", "Availability", "Cost");
            for (int column = 0; column < 3; column++) {
                sheet.range(0, column, 1, column).merge();
            }
            Workbooks.row(sheet, 2, "a", 0.9, 7);
            Workbooks.row(sheet, 3, "b", 0.8);
            sheet.range(2, 2, 4, 2).merge();
            Workbooks.row(sheet, 5, "c", 0.7, 9);
        });
        byte[] book = Workbooks.edit(
                written, (part, xml) -> xml.replace("Target=\"worksheets/", "Target=\"" + folderOfSheets));
        assertThat(pumps("quotes.xlsx", book)).containsExactly(pump("a", 0.9, 7), pump("b", 0.8, 7), pump("c", 0.7, 9));
        assertThat(warnings).isEmpty();
    }

    @Test
    void refusesWhatAWorkbookDoesNotSettle() throws IOException {
        assertThatThrownBy(() -> pumps("quotes.xlsx", quotes("=2401/2")))
                .hasMessageContaining(
                        "quotes.xlsx#Pumps, row 4, column C (Cost): the formula 'C4 = 2401/2' has no stored value");
        assertThatThrownBy(() -> pumps("quotes.xlsx#Pump", quotes(1))).hasMessageContaining("did you mean Pumps?");
        assertThatThrownBy(() -> pumps("quotes.xlsx", CLEAN.getBytes(UTF_8)))
                .hasMessageContaining("not an xlsx workbook");
        assertThatThrownBy(() -> pumps("quotes.xls", quotes(1))).hasMessageContaining("save it as xlsx or CSV");
        byte[] twins = Workbooks.of(workbook -> {
            Workbooks.row(workbook.newWorksheet("Old"), 0, "name", "availability");
            Workbooks.row(workbook.newWorksheet("New"), 0, "name", "availability");
        });
        assertThatThrownBy(() -> pumps("quotes.xlsx", twins)).hasMessageContaining("several sheets");
        assertThatThrownBy(() -> load("pumps: gone.csv"))
                .hasMessageContaining("line 3")
                .hasMessageContaining("no such file");
    }
}
