package org.relopt.internal.input.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.relopt.api.internal.Spelling;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.tree.Node;

/** An xlsx file (ECMA-376), and what its sheets share. It is read from memory, so nothing needs closing. */
public final class Workbook {
    private final Archive archive;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Cell> strings = new ArrayList<>();
    private final List<CellFormat> formats;
    private boolean countsFrom1904;
    private boolean awaitsCalculation;
    private boolean mayBeStale;

    private record Sheet(String name, boolean visible, String part) {}

    /** A step that fails on a malformed workbook. */
    interface Step<T> {
        T run() throws IOException, XMLStreamException;
    }

    private Workbook(Path file) throws IOException, XMLStreamException {
        archive = new Archive(file);
        String main = Archive.target(archive.relationships(""), "officeDocument", "xl/workbook.xml");
        List<Archive.Relationship> links = archive.relationships(main);
        readContents(archive.open(main), links);
        String styles = Archive.target(links, "styles", "xl/styles.xml");
        formats = archive.has(styles) ? CellFormat.ofStyles(archive.open(styles)) : List.of();
        String shared = Archive.target(links, "sharedStrings", "xl/sharedStrings.xml");
        if (archive.has(shared)) {
            for (XmlPart xml = archive.open(shared); xml.next(); ) {
                if (xml.is("si")) {
                    strings.add(Cell.ofText(xml.richText()));
                }
            }
        }
    }

    /** The sheet of this name, whatever its case; or every visible sheet if the name is empty. */
    public static List<Grid> sheets(Path file, String name, Consumer<String> warnings) {
        Workbook book = reading(file.toString(), () -> new Workbook(file));
        List<Grid> grids = new ArrayList<>();
        for (Sheet sheet : book.sheets) {
            if (name.isEmpty()
                    ? sheet.visible()
                    : name.strip().equalsIgnoreCase(sheet.name().strip())) {
                grids.add(new SheetGrid(file + "#" + sheet.name(), book, sheet.part(), warnings));
            }
        }
        if (grids.isEmpty()) {
            String wanted = name.isEmpty() ? "visible sheet" : "sheet " + Node.quote(name);
            throw new BadInputException(file + ": has no " + wanted + "; "
                    + Spelling.advice(
                            name, book.sheets.stream().map(Sheet::name).toList()));
        }
        return grids;
    }

    private void readContents(XmlPart xml, List<Archive.Relationship> links) throws XMLStreamException {
        Map<String, String> parts = new HashMap<>();
        links.forEach(link -> parts.put(link.id(), link.part()));
        if (!xml.next() || !xml.is("workbook")) {
            throw new XMLStreamException("Another kind of document");
        }
        while (xml.next()) {
            if (xml.is("sheet")) {
                String state = xml.attribute("state");
                sheets.add(new Sheet(
                        XmlPart.unescape(xml.attribute("name")),
                        state.isEmpty() || state.equals("visible"),
                        parts.getOrDefault(xml.attribute("id"), "")));
            } else if (xml.is("workbookPr")) {
                // An extension has an element of the same name.
                countsFrom1904 |= xml.flag("date1904", false);
            } else if (xml.is("calcPr")) {
                awaitsCalculation = xml.flag("fullCalcOnLoad", false);
                mayBeStale = !xml.flag("calcCompleted", true)
                        || (xml.attribute("calcMode").equals("manual") && !xml.flag("calcOnSave", true));
            }
        }
    }

    Archive archive() {
        return archive;
    }

    Cell sharedString(int index) {
        return strings.get(index);
    }

    CellFormat format(int style) {
        return style >= 0 && style < formats.size() ? formats.get(style) : CellFormat.GENERAL;
    }

    boolean countsFrom1904() {
        return countsFrom1904;
    }

    /** Whether its writer left the formulas for a spreadsheet program to calculate. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    /** Whether a spreadsheet program saved it with a calculation outstanding. */
    boolean mayBeStale() {
        return mayBeStale;
    }

    /** Runs a step. However a workbook is malformed, its user can do only one thing about it. */
    static <T> T reading(String name, Step<T> step) {
        try {
            return step.run();
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new BadInputException(
                    name + ": is damaged, protected by a password or not an xlsx workbook;"
                            + " save it again as xlsx or CSV",
                    e);
        }
    }
}
