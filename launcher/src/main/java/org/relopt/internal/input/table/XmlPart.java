package org.relopt.internal.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A cursor over the elements of one part of a workbook. It goes by local names, which Strict and Transitional workbooks
 * share, and it resolves no entities.
 */
final class XmlPart {
    private static final Pattern ENCODING = Pattern.compile("<\\?xml[^>]*encoding=[\"']([\\w-]+)");
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final XMLStreamReader xml;
    private int depth;

    XmlPart(byte[] bytes) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Without a DTD these would count only the likes of &amp;, of which a large sheet may have any number.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        xml = factory.createXMLStreamReader(decoded(bytes));
    }

    /** Given bytes, the JDK's parser would print its own complaint about a malformed one to standard error. */
    private static Reader decoded(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 100), ISO_8859_1);
        int mark = start.startsWith("\u00ef\u00bb\u00bf") ? 3 : 0;
        Matcher declared = ENCODING.matcher(start);
        Charset charset =
                start.indexOf(0) >= 0 ? UTF_16 : declared.lookingAt() ? Charset.forName(declared.group(1)) : UTF_8;
        return new InputStreamReader(new ByteArrayInputStream(bytes, mark, bytes.length), charset.newDecoder());
    }

    /** The depth of the current element, for {@link #nextWithin}. */
    int depth() {
        return depth;
    }

    /** Moves to the next element of the part. */
    boolean next() throws XMLStreamException {
        return nextWithin(0);
    }

    /** Moves to the next element, however deep, inside the open one at this depth; or else to the latter's end. */
    boolean nextWithin(int parent) throws XMLStreamException {
        while (depth >= parent && xml.hasNext()) {
            if (advance() == XMLStreamConstants.START_ELEMENT) {
                // An extension's markup comes with a Fallback that says the same in standard terms.
                if (!is("Choice")) {
                    return true;
                }
                skip();
            }
        }
        return false;
    }

    private int advance() throws XMLStreamException {
        int event = xml.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        return event;
    }

    private void skip() throws XMLStreamException {
        for (int own = depth; depth >= own; ) {
            advance();
        }
    }

    String name() {
        return xml.getLocalName();
    }

    boolean is(String name) {
        return name().equals(name);
    }

    /** An attribute of the current element; empty if it has none. */
    String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    boolean flag(String name, boolean otherwise) {
        String value = attribute(name);
        return value.isEmpty() ? otherwise : value.equals("1") || value.equalsIgnoreCase("true");
    }

    int number(String name, int otherwise) {
        String value = attribute(name);
        return value.isEmpty() ? otherwise : Integer.parseInt(value);
    }

    /** Reads the current element, which holds only text. */
    String text() throws XMLStreamException {
        depth--;
        return xml.getElementText();
    }

    /** Reads the current element as runs of text. Phonetic runs are a guide to saying it, and no part of it. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; nextWithin(own); ) {
            if (is("rPh")) {
                skip();
            } else if (is("t")) {
                text.append(unescape(text()));
            }
        }
        return text.toString().replace("\r\n", "\n");
    }

    /** Decodes the _xHHHH_ that stands for a character which XML cannot hold (ECMA-376 part 1, ST_Xstring). */
    static String unescape(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
