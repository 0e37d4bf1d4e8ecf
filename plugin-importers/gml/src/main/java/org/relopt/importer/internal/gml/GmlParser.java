package org.relopt.importer.internal.gml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relopt.api.Importer.Source;
import org.relopt.api.InputException;
import org.relopt.importer.internal.common.Element;
import org.relopt.importer.internal.common.Xml;

/** Reads GML's nested lists of keys and values: a list becomes an element, and a plain value an attribute. */
final class GmlParser {
    private static final Pattern TOKEN = Pattern.compile("#[^\\r\\n]*+|\"[^\"]*+\"?|[\\[\\]]|[^\\s\\[\\]\"]++");
    private static final Pattern KEY = Pattern.compile("[\\p{L}_][\\p{L}\\d_.-]*");
    private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|amp|quot|lt|gt);");
    private static final Map<String, String> NAMED = Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">");

    private final String file;
    private final String text;
    private final Matcher tokens;
    private int line = 1;
    private int counted;

    GmlParser(Source source) {
        file = source.name();
        text = source.text();
        tokens = TOKEN.matcher(text);
    }

    Element document() {
        return list("file", 0);
    }

    private Element list(String tag, int depth) {
        if (depth > Xml.NESTING) {
            throw refusal(line, "nested deeper than the limit of 64 levels; is a ] missing?");
        }
        int start = line;
        Map<String, String> attributes = new LinkedHashMap<>();
        List<Element> children = new ArrayList<>();
        for (String key = next(); !key.equals(depth == 0 ? "" : "]"); key = next()) {
            if (key.isEmpty()) {
                throw refusal(
                        start, "the [ of '" + tag + "' is never closed; add a ], or see if the file is cut short");
            }
            if (!KEY.matcher(key).matches()) {
                throw refusal(line, "expected a key such as node or edge, but found '" + key + "'; put text in quotes");
            }
            String name = key.toLowerCase(Locale.ROOT);
            String value = next();
            if (value.equals("[")) {
                children.add(list(name, depth + 1));
            } else if (value.isEmpty() || value.equals("]")) {
                throw refusal(line, "'" + key + "' has no value; add one");
            } else {
                attributes.put(name, value.startsWith("\"") ? unquoted(value) : value);
            }
        }
        return new Element(tag, attributes, children, "", file, start);
    }

    private String unquoted(String value) {
        if (value.length() < 2 || !value.endsWith("\"")) {
            throw refusal(line, "a quote is left open; close it");
        }
        return ENTITY.matcher(value.substring(1, value.length() - 1).strip())
                .replaceAll(entity -> Matcher.quoteReplacement(letter(entity.group(1))));
    }

    private static String letter(String entity) {
        String named = NAMED.get(entity);
        if (named != null) {
            return named;
        }
        return Character.toString(
                entity.startsWith("#x")
                        ? Integer.parseInt(entity.substring(2), 16)
                        : Integer.parseInt(entity.substring(1)));
    }

    /** The next token that is no comment; empty at the end. */
    private String next() {
        while (tokens.find()) {
            for (; counted < tokens.start(); counted++) {
                line += text.charAt(counted) == '\n' ? 1 : 0;
            }
            if (text.charAt(counted) != '#') {
                return tokens.group();
            }
        }
        return "";
    }

    private InputException refusal(int at, String message) {
        return new InputException(file + ", line " + at, message);
    }
}
