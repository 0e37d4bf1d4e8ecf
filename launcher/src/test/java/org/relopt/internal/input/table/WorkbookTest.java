package org.relopt.internal.input.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relopt.internal.input.table.Cell.Kind;

/** The workbooks here are Strict, and their parts are not where Excel puts them. */
class WorkbookTest {
    private static final String STRICT = " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'";
    private static final String LINKS = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String UNCALCULATED = "<calcPr fullCalcOnLoad='1'/>";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private String settings = "";
    private String styles = "";
    private String prolog = "";
    private Charset charset = UTF_8;

    private static String link(String type, String target) {
        return "<Relationship Id='" + type + "' Type='" + LINKS + "/" + type + "' Target='" + target + "'/>";
    }

    private List<Cell> read(String cells) throws IOException {
        Map<String, String> parts = Map.of(
                "_rels/.rels",
                "<Relationships>" + link("officeDocument", "/a/book.xml") + "</Relationships>",
                "a/_rels/book.xml.rels",
                "<Relationships>" + link("worksheet", "../One.xml") + link("styles", "looks.xml")
                        + link("sharedStrings", "texts.xml") + "</Relationships>",
                "a/book.xml",
                "<workbook" + STRICT + " xmlns:r='" + LINKS + "'><sheets><sheet name='One' r:id='worksheet'/></sheets>"
                        + settings + "</workbook>",
                "a/looks.xml",
                "<styleSheet" + STRICT + ">" + styles + "</styleSheet>",
                "a/texts.xml",
                "<sst><si><r><t>pu</t></r><r><t>mp_x000D_</t></r><rPh><t>ポンプ</t></rPh></si></sst>",
                "one.xml",
                prolog + "<worksheet" + STRICT + "><sheetData><row>" + cells + "</row></sheetData></worksheet>");
        Path file = folder.resolve("book.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(charset));
            }
        }
        List<Cell> all = new ArrayList<>();
        Workbook.sheets(file, "", warnings::add).get(0).scan((number, row) -> all.addAll(row));
        return all;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            General                                | 1.50    | 1.5                 | NUMBER     | ''
            0.00E+00                               | 1E-3    | 0.001               | NUMBER     | ''
            0.0%                                   | 0.98    | 0.98                | PERCENTAGE | ''
            0.00\\ [$€-407];[Red]-0.00             | 12      | 12                  | NUMBER     | €
            [$USD] #,##0                           | 12      | 12                  | NUMBER     | USD
            _("$"* #,##0.00_);_("$"* (#,##0.00)    | 12      | 12                  | NUMBER     | $
            0 "m3/h"                               | 12      | 12                  | NUMBER     | m3/h
            General\\ \\k\\W                       | 12      | 12                  | NUMBER     | kW
            0.0 "days"                             | 12      | 12                  | NUMBER     | days
            0.0,"MW"                               | 1200    | 1200                | NUMBER     | ''
            $0.0,,"M"                              | 1200    | 1200                | NUMBER     | $
            [h]:mm                                 | 2.0625  | 49.5                | ELAPSED    | h
            [mm]:ss                                | 4.1666666666666664E-2 | 1      | ELAPSED    | h
            h:mm AM/PM                             | 0.5     | 12:00:00            | TIME       | ''
            mm:ss.0                                | 0.03125 | 00:45:00            | TIME       | ''
            d.m.yyyy                               | 46143   | 2026-05-01          | DATE       | ''
            d-mmm                                  | 1       | 1900-01-01          | DATE       | ''
            [$-411]ggge"年"                        | 46143   | 2026-05-01          | DATE       | ''
            yyyy\\-mm\\-dd hh:mm;@                 | 46143.0104166666 | 2026-05-01T00:15:00 | DATE | ''
            """)
    void aFormatSaysWhatANumberMeans(String code, String stored, String text, Kind kind, String unit)
            throws IOException {
        styles = "<numFmts><numFmt numFmtId='164' formatCode='" + code + "'/></numFmts>"
                + "<cellStyleXfs><xf numFmtId='9'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='164'/></cellXfs>";
        assertThat(read("<c s='1'><v>" + stored + "</v></c>")).containsExactly(new Cell(text, kind, unit));
    }

    @ParameterizedTest
    @ValueSource(ints = {14, 22, 27, 36, 45, 47, 50, 58, 71, 81})
    void aBuiltInDateStaysOneUnderATableStyle(int id) throws IOException {
        settings = "<workbookPr date1904='true'/>";
        styles = "<cellXfs><xf numFmtId='" + id + "'/></cellXfs><dxfs><dxf><numFmt numFmtId='" + id
                + "' formatCode='0%'/></dxf></dxfs>";
        assertThat(read("<c><v>44681</v></c>")).containsExactly(new Cell("2026-05-01", Kind.DATE));
    }

    @Test
    void readsEveryTypeOfCell() throws IOException {
        charset = UTF_16;
        assertThat(read("""
                        <c t='s'><v>0</v></c>
                        <c r='C1' t='inlineStr'><is><t>a_x000D_&#10;b_x005F_x0041_</t><rPh><t>x</t></rPh></is></c>
                        <c t='b'><v>1</v></c><c t='e'><v>#GETTING_DATA</v></c>
                        <c t='d'><v>2026-05-01T10:00:00Z</v></c><c t='d'><v>10:30:00.000</v></c>
                        <c t='d'><v>PT36H</v></c>"""))
                .containsExactly(
                        new Cell("pump", Kind.TEXT),
                        Cell.EMPTY,
                        new Cell("a\nb_x0041_", Kind.TEXT),
                        new Cell("true", Kind.TEXT),
                        new Cell("#GETTING_DATA", Kind.ERROR),
                        new Cell("2026-05-01T10:00:00Z", Kind.DATE),
                        new Cell("10:30:00", Kind.TIME),
                        new Cell("36", Kind.ELAPSED, "h"));
    }

    @Test
    void aZeroIsAValueUnlessTheWorkbookAwaitsCalculation() throws IOException {
        String cells = """
                <c><f t='shared' ref='A1:B1' si='0'>SITE1!E2*2</f><v>7</v></c><c><f t='shared' si='0'/><v>0</v></c>
                <c><f t='array' ref='C1:D1'>X1:Y1</f><v>0.0</v></c><c><v>0</v></c><c><v>0</v></c>""";
        assertThat(read(cells)).map(Cell::text).containsExactly("7", "0", "0", "0", "0");
        settings = UNCALCULATED;
        assertThat(read(cells)).map(Cell::text).containsExactly("7", "B1", "C1 = X1:Y1", "D1", "0");
        assertThat(warnings).isEmpty();
    }

    @Test
    void storedEmptyTextDiffersFromNoStoredValue() throws IOException {
        assertThat(read("<c t='str'><f>T(Z1)</f><v/></c><c><f>IF(Z1,\"\",2)</f><v/></c><c t='str'><f>Z1</f></c>"))
                .map(Cell::kind)
                .containsExactly(Kind.TEXT, Kind.UNCALCULATED, Kind.UNCALCULATED);
    }

    @Test
    void warnsOfValuesThatMayBeOutOfDate() throws IOException {
        settings = "<calcPr calcMode='manual' calcOnSave='0'/>";
        read("<c><f>Z1</f><v>3</v></c>");
        assertThat(warnings).singleElement().asString().contains("out of date");
    }

    @Test
    void resolvesNoEntity() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "12");
        prolog = "<!DOCTYPE worksheet [<!ENTITY x SYSTEM '" + other.toUri() + "'>]>";
        assertThatThrownBy(() -> read("<c><v>&x;</v></c>")).hasMessageContaining("is damaged");
    }

    @Test
    void refusesWhatLiesOutOfRange() {
        assertThatThrownBy(() -> read("<c t='s'><v>1</v></c>")).hasMessageContaining("is damaged");
        assertThatThrownBy(() -> read("<c r='ZZZZZZZZZ1'/>")).hasMessageContaining("16,384 columns");
    }

    @Test
    void aFilledDownFormulaMayGiveEmptyTextToo() throws IOException {
        settings = UNCALCULATED;
        assertThat(read("""
                        <c><f t='shared' ref='A1:B1' si='0'>IF(Y1,"",2)</f><v>2</v></c>
                        <c t='str'><f t='shared' si='0'/><v/></c><c t='str'><f t='shared' si='1'/><v/></c>""")).map(Cell::kind).containsExactly(Kind.NUMBER, Kind.TEXT, Kind.UNCALCULATED);
    }
}
