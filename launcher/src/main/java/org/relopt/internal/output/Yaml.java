package org.relopt.internal.output;

import java.io.StringWriter;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.relopt.internal.input.tree.Numbers;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.emitter.Emitter;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Writes a tree as people write instances: a line for each field, and a line for each row of a list. */
public final class Yaml {
    /** Names that a reader of YAML 1.1 or 1.2 would take for a null, a boolean, a number or a date, or would split. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("(?is)|~|null|true|false|yes|no|on|off|<<|=|-|.*[?:].*"
            + "|[-+]?(\\.inf|\\.nan|0[box][0-9a-f_]+|(?=\\.?[0-9])[0-9_]*+\\.?[0-9_]*+(e[-+]?[0-9]+)?)"
            + "|[0-9]{4}-[0-9]{1,2}-[0-9]{1,2}");

    private static final Pattern NEEDS_ESCAPES = Pattern.compile("[\\p{Cc}\\u2028\\u2029]");

    private final Emitter emitter;

    /** The emitter's view of a writer. */
    private static final class Text extends StringWriter implements StreamDataWriter {}

    private Yaml(Text text) {
        DumpSettings settings = DumpSettings.builder()
                .setSplitLines(false)
                .setIndicatorIndent(2)
                .setIndentWithIndicator(true)
                .build();
        emitter = new Emitter(settings, text);
    }

    public static String text(Map<String, ?> tree) {
        Text text = new Text();
        new Yaml(text).document(tree);
        return text.toString();
    }

    private void document(Object tree) {
        emitter.emit(new StreamStartEvent());
        emitter.emit(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        write(tree, 0);
        emitter.emit(new DocumentEndEvent(false));
        emitter.emit(new StreamEndEvent());
    }

    private void write(Object value, int depth) {
        if (value instanceof Map<?, ?> map) {
            emitter.emit(new MappingStartEvent(Optional.empty(), Optional.empty(), true, style(depth == 0)));
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                write(entry.getKey(), depth + 1);
                write(entry.getValue(), depth + 1);
            }
            emitter.emit(new MappingEndEvent());
        } else if (value instanceof Collection<?> items) {
            boolean rows =
                    depth == 1 && items.stream().anyMatch(item -> item instanceof Map || item instanceof Collection);
            emitter.emit(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, style(rows)));
            for (Object item : items) {
                write(item, depth + 1);
            }
            emitter.emit(new SequenceEndEvent());
        } else {
            String text = value instanceof Double number ? Numbers.format(number) : value.toString();
            boolean plain =
                    !(value instanceof String) || !NEEDS_QUOTES.matcher(text).matches();
            // Only double quotes can escape a control character, or what YAML 1.1 takes for the end of a line.
            ScalarStyle style = NEEDS_ESCAPES.matcher(text).find() ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN;
            emitter.emit(
                    new ScalarEvent(Optional.empty(), Optional.empty(), new ImplicitTuple(plain, true), text, style));
        }
    }

    private static FlowStyle style(boolean block) {
        return block ? FlowStyle.BLOCK : FlowStyle.FLOW;
    }
}
