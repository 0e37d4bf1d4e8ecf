package org.relopt.internal.input.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.relopt.api.internal.Spelling;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.tree.Limits;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.tree.TextFile;

/** Opens an xlsx file. It is read from memory, so nothing needs closing. */
public final class Workbook {
    private static final Pattern ARRAY_FORMULA = Pattern.compile("t=[\"']array[\"']");
    private static final long MOST_ARRAY_WORK = 20_000_000_000L;

    private Workbook() {}

    /** The sheet of this name, whatever its case; or every visible sheet if the name is empty. */
    public static List<Grid> sheets(Path file, String name, Consumer<String> warnings) {
        MergedCells merged = new MergedCells();
        List<Sheet> all = open(file, merged).getSheets().toList();
        List<Grid> grids = new ArrayList<>();
        for (Sheet sheet : all) {
            boolean visible = sheet.getVisibility() == SheetVisibility.VISIBLE;
            if (name.isEmpty()
                    ? visible
                    : name.strip().equalsIgnoreCase(nameOf(sheet).strip())) {
                grids.add(new SheetGrid(file + "#" + nameOf(sheet), sheet, merged, warnings));
            }
        }
        if (grids.isEmpty()) {
            String wanted = name.isEmpty() ? "visible sheet" : "sheet " + Node.quote(name);
            throw new BadInputException(file + ": has no " + wanted + "; "
                    + Spelling.advice(name, all.stream().map(Workbook::nameOf).toList()));
        }
        return grids;
    }

    private static String nameOf(Sheet sheet) {
        return String.valueOf(sheet.getName());
    }

    private static ReadableWorkbook open(Path file, MergedCells merged) {
        byte[] bytes = TextFile.bytes(file);
        try {
            boolean styled = checkParts(file, bytes, merged);
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, true));
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(file.toString(), e);
        }
    }

    /** Unpacks every part, since the sizes that an archive declares may be false. Says whether one holds styles. */
    private static boolean checkParts(Path file, byte[] bytes, MergedCells merged) throws IOException {
        boolean styled = false;
        int room = Limits.FILE_BYTES;
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                styled |= entry.getName().endsWith("styles.xml");
                byte[] part;
                try (InputStream in = zip.getInputStream(entry)) {
                    part = in.readNBytes(room + 1);
                }
                room -= part.length;
                if (room < 0) {
                    throw new BadInputException(file + ": unpacked, the workbook is " + Limits.TOO_MANY_BYTES
                            + "; save the sheet as CSV, which is smaller");
                }
                CRC32 checksum = new CRC32();
                checksum.update(part);
                if (checksum.getValue() != entry.getCrc()) {
                    throw new IOException("Wrong checksum of " + entry.getName());
                }
                String xml = new String(part, StandardCharsets.ISO_8859_1);
                checkArrayFormulas(file, xml);
                merged.observe(entry.getName(), xml);
            }
        }
        return styled;
    }

    /** The library compares every cell with every array formula of its sheet, which could take hours. */
    private static void checkArrayFormulas(Path file, String xml) {
        long formulas = ARRAY_FORMULA.matcher(xml).results().count();
        if (formulas * xml.length() > MOST_ARRAY_WORK) {
            throw new BadInputException(
                    file + ": a sheet has " + formulas + " array formulas, and the limit at its size is "
                            + MOST_ARRAY_WORK / xml.length() + "; save the sheet as CSV");
        }
    }

    /** The library signals a malformed workbook with exceptions of many kinds, and none says more than this. */
    static BadInputException damaged(String name, Exception cause) {
        return new BadInputException(
                name + ": is damaged, protected by a password or not an xlsx workbook; save it again as xlsx or CSV",
                cause);
    }
}
