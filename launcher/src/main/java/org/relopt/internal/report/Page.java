package org.relopt.internal.report;

import java.util.List;

/**
 * What a report says, as plain text and numbers. Only the templates turn it into markup.
 *
 * @param kind what sort of report it is, as in "Design report"
 * @param subject the question that it answers
 */
public record Page(
        String kind,
        String title,
        String description,
        String subject,
        List<String> warnings,
        Answer answer,
        List<Section> sections) {
    /** So many figures fit side by side. */
    static final int MOST_FIGURES = 4;

    /** How something is set off: as good, open or bad news, as a total, or as the wide first cell of a row. */
    public enum Tone {
        PLAIN,
        GOOD,
        OPEN,
        BAD,
        STRONG,
        LEADING
    }

    /**
     * What the page opens with.
     *
     * @param standing whether it is proved, in a few words
     */
    public record Answer(Tone tone, String standing, String headline, List<String> sentences, List<Figure> figures) {}

    /** A number in large type. */
    public record Figure(String label, String value, String remark) {}

    /** A heading and what stands under it. A section without blocks is left out. */
    public record Section(String title, List<Block> blocks) {
        Section(String title, Block... blocks) {
            this(title, List.of(blocks));
        }
    }
}
