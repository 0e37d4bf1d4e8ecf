package org.relopt.internal.input.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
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
    private Workbook() {}

    /** The sheet of this name, whatever its case; or every visible sheet if the name is empty. */
    public static List<Grid> sheets(Path file, String name, Consumer<String> warnings) {
        List<Sheet> all = open(file).getSheets().toList();
        List<Grid> grids = new ArrayList<>();
        for (Sheet sheet : all) {
            boolean visible = sheet.getVisibility() == SheetVisibility.VISIBLE;
            if (name.isEmpty()
                    ? visible
                    : name.strip().equalsIgnoreCase(nameOf(sheet).strip())) {
                grids.add(new SheetGrid(file + "#" + nameOf(sheet), sheet, warnings));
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

    private static ReadableWorkbook open(Path file) {
        byte[] bytes = TextFile.bytes(file);
        try {
            boolean styled = checkParts(file, bytes);
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, true));
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(file.toString(), e);
        }
    }

    /** Unpacks every part, since the sizes that an archive declares may be false. Says whether one holds styles. */
    private static boolean checkParts(Path file, byte[] bytes) throws IOException {
        boolean styled = false;
        long unpacked = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                styled |= entry.getName().endsWith("styles.xml");
                CRC32 checksum = new CRC32();
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        checksum.update(buffer, 0, count);
                        unpacked += count;
                        if (unpacked > Limits.FILE_BYTES) {
                            throw new BadInputException(file + ": unpacked, the workbook is " + Limits.TOO_MANY_BYTES
                                    + "; save the sheet as CSV, which is smaller");
                        }
                    }
                }
                if (checksum.getValue() != entry.getCrc()) {
                    throw new IOException("Wrong checksum of " + entry.getName());
                }
            }
        }
        return styled;
    }

    /** The library signals a malformed workbook with exceptions of many kinds, and none says more than this. */
    static BadInputException damaged(String name, Exception cause) {
        return new BadInputException(
                name + ": is damaged, protected by a password or not an xlsx workbook; save it again as xlsx or CSV",
                cause);
    }
}
