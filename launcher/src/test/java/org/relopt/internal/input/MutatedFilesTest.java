package org.relopt.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relopt.error.BadInputException;

/** Whatever happens to a file, reading it gives a result or a refusal that names it. */
class MutatedFilesTest {
    private static final int TRIES = Integer.getInteger("mutations", 300);
    private static final List<String> PIECES = List.of(
            "\"",
            "'",
            ",",
            ";",
            ":",
            ": ",
            "\n",
            "\r",
            "\t",
            " ",
            "[",
            "]",
            "{",
            "}",
            "(",
            ")",
            "#",
            "%",
            "&a ",
            "*a",
            "*small",
            "<<: ",
            "- ",
            "? ",
            "!!x ",
            "|",
            ">",
            "<",
            "---\n",
            "\\",
            "\\U",
            "\"\\UFFFFFFFF\"",
            "\0",
            "\u00ff",
            "\u00c3",
            ".",
            "-",
            "0",
            "9",
            "1e9999",
            "99999999999999999999",
            "NaN",
            "null",
            "uses",
            "uses.",
            "mtbf",
            "x.csv",
            "1,200");

    private final SplittableRandom random = new SplittableRandom(20);

    @TempDir
    Path folder;

    private interface Mutant {
        byte[] next() throws IOException;
    }

    private String mutate(String original) {
        StringBuilder text = new StringBuilder(original);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + random.nextInt(8));
            switch (random.nextInt(8)) {
                case 0 -> text.delete(from, to);
                case 1 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
                case 2 -> text.setCharAt(from, (char) random.nextInt(256));
                case 3 -> text.setLength(Math.max(from, text.length() - 20));
                case 4, 5 -> text.insert(from, PIECES.get(random.nextInt(PIECES.size())));
                default -> text.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return text.toString();
    }

    private void check(String name, int tries, Mutant mutant) throws IOException {
        Path file = folder.resolve(name);
        Path instance = name.startsWith("pumps")
                ? Files.writeString(
                        folder.resolve("depot.yaml"),
                        "{\"model\": \"depot\", \"goal\": {\"minimize\": \"cost\"}, \"pumps\": \"" + name + "\"}")
                : file;
        int refused = 0;
        for (int i = 0; i < tries; i++) {
            Files.write(file, mutant.next());
            try {
                Depot.reader(new ArrayList<>()).read(instance, Overrides.NONE).open();
            } catch (BadInputException e) {
                assertThat(e.getMessage()).startsWith(folder.toString()).doesNotContain("Exception", "memory");
                refused++;
            }
        }
        assertThat(refused).as("some are refused and some are read").isBetween(1, tries - 1);
    }

    private void checkText(String name, String text) throws IOException {
        check(name, TRIES, () -> mutate(text).getBytes(ISO_8859_1));
    }

    @Test
    void yaml() throws IOException {
        checkText("depot.yaml", new Depot().example());
    }

    @Test
    void json() throws IOException {
        checkText("depot.json", """
                {"format": 1, "model": "depot", "goal": {"minimize": "cost", "subjectTo": {"weight": {"max": 2}}},
                 "pumps": [{"name": "first of two pumps", "mtbf": 100, "mttr": 1.5, "uses": {"cost": 3}}]}""");
    }

    @Test
    void csv() throws IOException {
        checkText("pumps.csv", """
                Quotes
                Name;Availability (%);Max units;Cost;steps;Notes
                small;98,5;3;1.200,50;[{level: 1, duration: 2}];"a; b"
                large;99;;7;;none
                """);
    }

    @Test
    void xlsx() throws IOException {
        byte[] workbook = Workbooks.of(book -> {
            Worksheet sheet = book.newWorksheet("Pumps");
            Workbooks.row(sheet, 0, "name", "availability", "cost");
            Workbooks.row(sheet, 1, "small", 0.98, 12);
        });
        check(
                "pumps.xlsx",
                TRIES / 4,
                () -> random.nextInt(4) == 0
                        ? mutate(new String(workbook, ISO_8859_1)).getBytes(ISO_8859_1)
                        : Workbooks.edit(workbook, (part, xml) -> random.nextInt(5) == 0 ? mutate(xml) : xml));
    }
}
