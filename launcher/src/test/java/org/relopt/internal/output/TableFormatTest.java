package org.relopt.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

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
                .contains("{lr}", "{[}1] 5\\% \\& \\textbackslash{}x\\_\\{$<$\\} & 0.123 \\\\\n");
        assertThat(write(TableFormat.CSV, "=1+1")).isEqualTo("name,p\n'=1+1,0.123456\n");
    }
}
