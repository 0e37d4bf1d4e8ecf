package org.relopt.internal.output;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Map;
import org.relopt.internal.input.tree.Numbers;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.emitter.Emitter;
import org.yaml.snakeyaml.events.DocumentEndEvent;
import org.yaml.snakeyaml.events.DocumentStartEvent;
import org.yaml.snakeyaml.events.ImplicitTuple;
import org.yaml.snakeyaml.events.MappingEndEvent;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.SequenceEndEvent;
import org.yaml.snakeyaml.events.SequenceStartEvent;
import org.yaml.snakeyaml.events.StreamEndEvent;
import org.yaml.snakeyaml.events.StreamStartEvent;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Writes a tree as people write instances: a line for each field, and a line for each row of a list. */
public final class Yaml {
    private final Resolver resolver = new Resolver();
    private final Emitter emitter;

    private Yaml(StringWriter text) {
        DumperOptions options = new DumperOptions();
        options.setSplitLines(false);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        emitter = new Emitter(text, options);
    }

    public static String text(Map<String, ?> tree) {
        StringWriter text = new StringWriter();
        try {
            new Yaml(text).document(tree);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private void document(Object tree) throws IOException {
        emitter.emit(new StreamStartEvent(null, null));
        emitter.emit(new DocumentStartEvent(null, null, false, null, null));
        write(tree, 0);
        emitter.emit(new DocumentEndEvent(null, null, false));
        emitter.emit(new StreamEndEvent(null, null));
    }

    private void write(Object value, int depth) throws IOException {
        if (value instanceof Map<?, ?> map) {
            emitter.emit(new MappingStartEvent(null, null, true, null, null, style(depth == 0)));
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                write(entry.getKey(), depth + 1);
                write(entry.getValue(), depth + 1);
            }
            emitter.emit(new MappingEndEvent(null, null));
        } else if (value instanceof Collection<?> items) {
            boolean rows =
                    depth == 1 && items.stream().anyMatch(item -> item instanceof Map || item instanceof Collection);
            emitter.emit(new SequenceStartEvent(null, null, true, null, null, style(rows)));
            for (Object item : items) {
                write(item, depth + 1);
            }
            emitter.emit(new SequenceEndEvent(null, null));
        } else {
            String text = value instanceof Double number ? Numbers.format(number) : value.toString();
            // Names that other YAML readers would take for numbers or booleans get quotes.
            boolean plain = !(value instanceof String)
                    || resolver.resolve(NodeId.scalar, text, true).equals(Tag.STR);
            emitter.emit(new ScalarEvent(
                    null, null, new ImplicitTuple(plain, true), text, null, null, DumperOptions.ScalarStyle.PLAIN));
        }
    }

    private static FlowStyle style(boolean block) {
        return block ? FlowStyle.BLOCK : FlowStyle.FLOW;
    }
}
