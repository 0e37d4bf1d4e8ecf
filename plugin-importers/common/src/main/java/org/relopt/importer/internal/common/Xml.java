package org.relopt.importer.internal.common;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.ENTITY_REFERENCE;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.relopt.api.Importer.Source;
import org.relopt.api.InputException;

/** Reads XML within the limits of other input. It resolves no entity, so it opens no other file or address. */
public final class Xml {
    /** The deepest that a file may nest. */
    public static final int NESTING = 64;

    private static final int ELEMENTS = 7_000_000;
    private static final String NO_ENTITIES = "entities are not resolved; write out the text that they stand for";

    private final Source file;
    private final XMLStreamReader reader;
    private int elements;

    private Xml(Source file, XMLStreamReader reader) {
        this.file = file;
        this.reader = reader;
    }

    /** Whether a file is XML that holds this tag, as its root or not. */
    public static boolean holds(Source file, String tag) {
        String text = file.text();
        return text.stripLeading().startsWith("<")
                && (text.contains("<" + tag) || text.contains(":" + tag + " ") || text.contains(":" + tag + ">"));
    }

    /** The root element, which must have this tag. */
    public static Element root(Source file, String tag) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        try {
            Element root = new Xml(file, factory.createXMLStreamReader(new StringReader(file.text()))).document();
            if (!root.tag().equals(tag)) {
                throw root.refusal("the file holds <" + root.tag() + ">; its outermost element must be <" + tag + ">");
            }
            return root;
        } catch (XMLStreamException fault) {
            String line = fault.getLocation() == null
                    ? ""
                    : ", line " + fault.getLocation().getLineNumber();
            String why = String.valueOf(fault.getMessage())
                    .replaceFirst("(?s).*Message: ", "")
                    .strip();
            throw new InputException(file.name() + line, "this is not well-formed XML; mend it here: " + why);
        }
    }

    private Element document() throws XMLStreamException {
        while (reader.next() != START_ELEMENT) {
            if (reader.getEventType() == DTD) {
                refuseEntities();
            }
        }
        Element root = element(1);
        while (reader.hasNext()) {
            reader.next();
        }
        return root;
    }

    /** Under a document type that it has not read, the parser drops an unknown entity from an attribute unasked. */
    private void refuseEntities() {
        Matcher found = Pattern.compile(
                        "(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|(&(?!#|amp;|lt;|gt;|apos;|quot;)[^\\s;<&]+;)")
                .matcher(file.text());
        while (found.find()) {
            if (found.group(1) != null) {
                long line = file.text().substring(0, found.end()).lines().count();
                throw new InputException(file.name() + ", line " + line, found.group(1) + ": " + NO_ENTITIES);
            }
        }
    }

    private Element element(int depth) throws XMLStreamException {
        if (depth > NESTING) {
            throw refusal("nested deeper than the limit of 64 levels; give inner parts names of their own");
        }
        if (++elements > ELEMENTS) {
            throw refusal("more than the limit of 7,000,000 elements; leave out what is not needed");
        }
        String tag = reader.getLocalName();
        int line = reader.getLocation().getLineNumber();
        Map<String, String> attributes = new HashMap<>();
        for (int index = 0; index < reader.getAttributeCount(); index++) {
            attributes.put(
                    reader.getAttributeLocalName(index),
                    reader.getAttributeValue(index).strip());
        }
        List<Element> children = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int event = reader.next(); event != END_ELEMENT; event = reader.next()) {
            if (event == START_ELEMENT) {
                children.add(element(depth + 1));
            } else if (event == ENTITY_REFERENCE) {
                throw refusal("&" + reader.getLocalName() + ";: " + NO_ENTITIES);
            } else if ((event == CHARACTERS || event == CDATA) && !(text.isEmpty() && reader.isWhiteSpace())) {
                text.append(reader.getText());
            }
        }
        return new Element(
                tag,
                Map.copyOf(attributes),
                List.copyOf(children),
                text.toString().strip(),
                file.name(),
                line);
    }

    private InputException refusal(String message) {
        return new InputException(file.name() + ", line " + reader.getLocation().getLineNumber(), message);
    }
}
