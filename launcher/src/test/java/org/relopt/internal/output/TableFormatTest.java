package org.relopt.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relopt.api.explain.Table;

class TableFormatTest {
    private static String write(TableFormat format, String name) {
        Table table = new Table("t", "Title", "name", "p");
        table.add(name, TableFormat.rough(0.123456));
        return format.write(table);
    }

    @Test
    void namesStayText() {
        assertThat(write(TableFormat.MARKDOWN, "<b>a|b_\n")).contains("| --- | ---: |\n| \\<b>a\\|b\\_  | 0.123 |\n");
        assertThat(write(TableFormat.LATEX, "[1] 5% & \\x_{<}"))
                .contains("{@{}lr@{}}", "{[}1] 5\\% \\& \\textbackslash{}x\\_\\{$<$\\} & 0.123 \\\\\n");
        assertThat(write(TableFormat.CSV, "=1+1")).isEqualTo("name,p\n'=1+1,0.123456\n");
    }

    @Test
    void latexTakesAnyCharacter() {
        assertThat(write(TableFormat.LATEX, "α₁ ≥ é 泵"))
                .startsWith("\\providecommand{\\reloptchar}")
                .contains("$\\alpha$$_1$ $\\geq$ é \\protect\\reloptchar{泵}{6CF5}");
    }

    @Test
    void aLargeLatexTableIsSplitAndLosesNoCell() {
        Table table = new Table("t", "Title", "instance", "optimizer", "a", "b", "c", "d", "e", "f", "g", "h");
        for (long row = 0; row < 100; row++) {
            long first = 1_000_000_000 + 8 * row;
            table.add(Stream.concat(
                            Stream.of("plant " + row / 2, "tabu"),
                            LongStream.range(first, first + 8).boxed())
                    .toArray());
        }
        String latex = TableFormat.LATEX.write(table);
        assertThat(latex).containsOnlyOnce("\\caption").contains("continued", "\\itshape plant 49");
        assertThat(latex.split("begin\\{tabular}", -1))
                .allSatisfy(part -> assertThat(part.lines().count()).isLessThan(60))
                .noneMatch(part -> part.contains("rrrrrrr"));
        table.rows()
                .forEach(row ->
                        row.subList(2, 10).forEach(cell -> assertThat(latex).containsOnlyOnce(Cells.show(cell))));
    }
}
