package org.relopt.internal.input.table;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.tree.Limits;
import org.relopt.internal.input.tree.TextFile;

/** A CSV or TSV file, split at one separator. */
public final class TextGrid implements Grid {
    private static final CsvFactory FACTORY = new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES);

    private final String name;
    private final String text;
    private final char separator;

    private TextGrid(String name, String text, char separator) {
        this.name = name;
        this.text = text;
        this.separator = separator;
    }

    /** The file under each separator that it may use, the likeliest first. */
    public static List<Grid> readings(Path file, Consumer<String> warnings) {
        String text = TextFile.read(file, warnings);
        if (text.isBlank()) {
            throw new BadInputException(file + ": is empty; save the table again");
        }
        List<Grid> grids = new ArrayList<>();
        for (char separator : new char[] {',', ';', '\t', '|'}) {
            if (separator == ',' || text.indexOf(separator) >= 0) {
                grids.add(new TextGrid(file.toString(), text, separator));
            }
        }
        return grids;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public char separator() {
        return separator;
    }

    @Override
    public void scan(Visitor visitor) {
        RowGate gate = new RowGate(name, visitor);
        int row = 1;
        try (CsvParser parser = FACTORY.createParser(new StringReader(text))) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            List<Cell> cells = new ArrayList<>();
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.END_ARRAY) {
                    if (!gate.pass(row++, cells)) {
                        return;
                    }
                    cells = new ArrayList<>();
                } else if (token != JsonToken.START_ARRAY) {
                    cells.add(Cell.ofText(parser.getText()));
                    gate.checkWidth(row, cells.size());
                }
            }
        } catch (StreamConstraintsException e) {
            throw gate.refusal(row, Limits.TOO_LONG);
        } catch (JsonProcessingException e) {
            throw gate.refusal(
                    row, "a quoted cell does not end where it should; close the quote, and double those inside it");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
