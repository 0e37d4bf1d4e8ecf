package org.relopt.internal.input.tree;

import java.io.FilterReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Reads YAML from the parser's events, which keep {@code no} and {@code 1.10} as written and show every anchor. */
final class YamlTree {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
    private static final String MERGE_KEY = "<<";

    private final TreeBuilder tree;
    private final Map<String, Node> anchored = new HashMap<>();
    private final Deque<CollectionStartEvent> open = new ArrayDeque<>();
    private int aliasedValues;
    private long aliasedText;
    private int readAhead;

    private YamlTree(Source source) {
        tree = new TreeBuilder(source);
    }

    static Node parse(Source source, String text) {
        return new YamlTree(source).read(text);
    }

    private Node read(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        try {
            Parser parser = new ParserImpl(new StreamReader(new LineGuard(text)), options);
            while (!parser.checkEvent(Event.ID.StreamEnd)) {
                accept(parser.getEvent());
            }
        } catch (MarkedYAMLException e) {
            moveTo(e.getProblemMark());
            Mark start = e.getContextMark();
            String context = start == null ? "" : " (" + e.getContext() + " from line " + (start.getLine() + 1) + ")";
            throw tree.refusal("not valid YAML: " + e.getProblem() + context + "; check indentation and quotes");
        } catch (ReaderException e) {
            String before = text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())));
            tree.at((int) (before + ".").lines().count(), before.length() - before.lastIndexOf('\n'));
            throw tree.refusal(String.format("YAML does not allow the character U+%04X; remove it", e.getCodePoint()));
        } catch (YAMLException | IllegalArgumentException e) {
            // The parser reports some malformed escapes as illegal arguments.
            throw tree.refusal("not valid YAML after this place: " + e.getMessage());
        }
        return tree.root();
    }

    private void moveTo(@Nullable Mark mark) {
        if (mark != null) {
            tree.at(mark.getLine() + 1, mark.getColumn() + 1);
        }
    }

    private void accept(Event event) {
        readAhead = 0;
        moveTo(event.getStartMark());
        if (event instanceof ScalarEvent scalar) {
            scalar(scalar);
        } else if (event instanceof AliasEvent alias) {
            alias(alias.getAnchor());
        } else if (event instanceof CollectionStartEvent start) {
            tree.begin(start instanceof MappingStartEvent);
            open.push(start);
        } else if (event instanceof CollectionEndEvent) {
            merge(tree.entries());
            anchor(open.pop().getAnchor(), tree.end());
        }
    }

    private void scalar(ScalarEvent event) {
        String text = event.getValue();
        boolean plain = event.isPlain() && event.getTag() == null;
        if (tree.expectsKey()) {
            tree.key(text);
            if (event.getAnchor() != null) {
                anchor(event.getAnchor(), tree.detached(text));
            }
        } else if (!(plain && text.isEmpty() && tree.depth() == 0)) {
            anchor(event.getAnchor(), plain && NULLS.contains(text) ? tree.nothing() : tree.scalar(text, !plain));
        }
    }

    private void anchor(@Nullable String name, Node node) {
        if (name != null) {
            anchored.put(name, node);
        }
    }

    private void alias(String name) {
        Node node = anchored.get(name);
        if (node == null) {
            throw tree.refusal("the alias *" + name + " has no finished anchor &" + name + " above it");
        }
        count(node, tree.depth());
        if (!tree.expectsKey()) {
            tree.add(node);
        } else if (node instanceof Node.Scalar key) {
            tree.key(key.text());
        } else {
            throw tree.refusal("a key must be a name, but *" + name + " is " + node.shown());
        }
    }

    /** Charges an alias for all that it repeats, since binding copies it. */
    private void count(Node node, int depth) {
        if (++aliasedValues > Limits.ALIASED_VALUES || aliasedText > Limits.FILE_BYTES) {
            throw tree.refusal(Limits.TOO_MANY_ALIASED);
        }
        if (node instanceof Node.Scalar scalar) {
            aliasedText += scalar.length();
        } else if (!(node instanceof Node.Null)) {
            if (depth == Limits.NESTING) {
                throw tree.refusal(Limits.TOO_DEEP);
            }
            for (Node child : node instanceof Node.Sequence list ? list.items() : ((Node.Mapping) node).values()) {
                count(child, depth + 1);
            }
        }
    }

    private static void merge(Map<String, Node> entries) {
        Node merged = entries.remove(MERGE_KEY);
        if (merged == null) {
            return;
        }
        for (Node item : merged instanceof Node.Sequence list ? list.items() : List.of(merged)) {
            if (!(item instanceof Node.Mapping defaults)) {
                throw item.refusal(MERGE_KEY, "expected a set of fields to merge, but found " + item.shown());
            }
            for (int i = 0; i < defaults.keys().size(); i++) {
                entries.putIfAbsent(defaults.keys().get(i), defaults.values().get(i));
            }
        }
    }

    /** Stops the parser within an endless word or comment, on which its time is quadratic. */
    private final class LineGuard extends FilterReader {
        private static final int BUFFERED = 4096;

        LineGuard(String text) {
            super(new StringReader(text));
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            for (int i = 0; i < count; i++) {
                readAhead = buffer[offset + i] == '\n' || buffer[offset + i] == '\r' ? 0 : readAhead + 1;
            }
            if (readAhead > Limits.TEXT_LENGTH + BUFFERED) {
                throw tree.refusal(Limits.TOO_LONG);
            }
            return count;
        }
    }
}
