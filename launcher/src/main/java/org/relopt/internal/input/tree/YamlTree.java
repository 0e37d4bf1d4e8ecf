package org.relopt.internal.input.tree;

import java.io.FilterReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.relopt.error.BadInputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Reads YAML 1.2 from the parser's events, which keep {@code no} and {@code 1.10} as written and show every anchor. */
final class YamlTree {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
    private static final String MERGE_KEY = "<<";

    private final TreeBuilder tree;
    private final boolean respelt;
    private final Map<String, Node> anchored = new HashMap<>();
    private final Deque<CollectionStartEvent> open = new ArrayDeque<>();
    private int aliasedValues;
    private long aliasedText;
    private int readAhead;

    private YamlTree(Source source, boolean respelt) {
        tree = new TreeBuilder(source);
        this.respelt = respelt;
    }

    static Node parse(Source source, String written) {
        // NEL ends a line in YAML 1.1, and is of no use within one.
        String text = written.replace('\u0085', '\n');
        try {
            return new YamlTree(source, false).read(text);
        } catch (BadInputException refusal) {
            String respelt = OlderYaml.respell(text);
            if (respelt.equals(text)) {
                throw refusal;
            }
            return new YamlTree(source, true).read(respelt);
        }
    }

    private Node read(String text) {
        LoadSettings settings =
                LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
        try {
            Parser parser = new ParserImpl(settings, new StreamReader(settings, new LineGuard(text)));
            while (!parser.checkEvent(Event.ID.StreamEnd)) {
                accept(parser.next());
            }
        } catch (MarkedYamlEngineException e) {
            moveTo(e.getProblemMark());
            String context = e.getContextMark()
                    .map(start -> " (" + e.getContext() + " from line " + (start.getLine() + 1) + ")")
                    .orElse("");
            throw tree.refusal("not valid YAML: " + e.getProblem() + context + "; check indentation and quotes");
        } catch (ReaderException e) {
            String before = text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())));
            tree.at((int) (before + ".").lines().count(), before.length() - before.lastIndexOf('\n'));
            throw tree.refusal(String.format("YAML does not allow the character U+%04X; remove it", e.getCodePoint()));
        } catch (YamlEngineException | IllegalArgumentException e) {
            // The parser reports some malformed escapes as illegal arguments.
            throw tree.refusal("not valid YAML after this place: " + e.getMessage());
        }
        return tree.root();
    }

    private void moveTo(Optional<Mark> mark) {
        if (mark.isPresent()) {
            tree.at(mark.get().getLine() + 1, mark.get().getColumn() + 1);
        }
    }

    private void accept(Event event) {
        readAhead = 0;
        moveTo(event.getStartMark());
        if (event instanceof ScalarEvent scalar) {
            scalar(scalar);
        } else if (event instanceof AliasEvent alias) {
            alias(alias.getAlias().getValue());
        } else if (event instanceof CollectionStartEvent start) {
            tree.begin(start instanceof MappingStartEvent);
            open.push(start);
        } else if (event instanceof CollectionEndEvent) {
            merge(tree.entries());
            anchor(open.pop().getAnchor(), tree.end());
        }
    }

    private void scalar(ScalarEvent event) {
        String text = respelt ? OlderYaml.restore(event.getValue(), event.isDQuoted()) : event.getValue();
        boolean plain = event.isPlain() && event.getTag().isEmpty();
        if (tree.expectsKey()) {
            tree.key(text);
            if (event.getAnchor().isPresent()) {
                anchor(event.getAnchor(), tree.detached(text));
            }
        } else if (!(plain && text.isEmpty() && tree.depth() == 0)) {
            anchor(event.getAnchor(), plain && NULLS.contains(text) ? tree.nothing() : tree.scalar(text, !plain));
        }
    }

    private void anchor(Optional<Anchor> name, Node node) {
        if (name.isPresent()) {
            anchored.put(name.get().getValue(), node);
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
