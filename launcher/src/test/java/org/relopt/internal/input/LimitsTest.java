package org.relopt.internal.input;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relopt.error.BadInputException;

class LimitsTest {
    @TempDir
    Path folder;

    private static void assertRefused(Path file, String limit) {
        assertThatThrownBy(() -> Depot.reader(new ArrayList<>()).read(file, Overrides.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(limit);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path naming(Path table) throws IOException {
        return write("depot.yaml", "model: depot\ngoal: {minimize: cost}\npumps: " + table.getFileName());
    }

    @Test
    void size() throws IOException {
        Path file = folder.resolve("large.json");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((64 << 20) + 1);
        }
        assertRefused(file, "64 MiB");
        byte[] packed = Workbooks.edit(
                Workbooks.of(workbook -> workbook.newWorksheet("Pumps")),
                (part, xml) -> part.endsWith("sheet1.xml") ? " ".repeat(64 << 20) : xml);
        assertRefused(naming(Files.write(folder.resolve("large.xlsx"), packed)), "64 MiB");
    }

    @Test
    void rowsAndColumns() throws IOException {
        assertRefused(write("a.json", "[" + "1,".repeat(1_000_000) + "1]"), "1,000,000 rows");
        assertRefused(naming(write("a.csv", "name,availability\n" + "1\n".repeat(1_000_001))), "1,000,000 rows");
        assertRefused(naming(write("a.csv", "name,availability" + ",".repeat(20_000))), "16,384 columns");
    }

    @Test
    void nesting() throws IOException {
        assertRefused(write("a.json", "[".repeat(64) + "]".repeat(64)), "expected an instance");
        assertRefused(write("a.json", "[".repeat(100_000)), "64 levels");
        assertRefused(write("a.yaml", "a: " + "[".repeat(100_000)), "64 levels");
        assertRefused(write("a.yaml", "a: &a " + "[".repeat(60) + "]".repeat(60) + "\nb: [[[[[*a]]]]]"), "64 levels");
    }

    @Test
    void aliasesAndLongValues() throws IOException {
        StringBuilder doubling = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 40; i++) {
            doubling.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
        }
        assertRefused(write("a.yaml", doubling.toString()), "aliases repeat more than");
        assertRefused(write("a.yaml", "a: &a [*a]"), "no finished anchor");
        assertRefused(write("a.yaml", "a: " + "x".repeat(5_000_000)), "100,000 characters");
        assertRefused(write("a.json", "[\"" + "x".repeat(200_000) + "\"]"), "100,000 characters");
    }
}
