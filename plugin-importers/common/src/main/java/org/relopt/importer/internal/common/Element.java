package org.relopt.importer.internal.common;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.InputException;

/**
 * An element of an XML file, and where it stands.
 *
 * @param tag its name, without a namespace
 * @param text the text directly inside it, without the space around that
 */
public record Element(
        String tag, Map<String, String> attributes, List<Element> children, String text, String file, int line) {
    public String place() {
        return file + ", line " + line;
    }

    public InputException refusal(String message) {
        return new InputException(place(), message);
    }

    public Optional<String> attribute(String name) {
        return Optional.ofNullable(attributes.get(name));
    }

    public String required(String name) {
        String value = attributes.get(name);
        if (value == null || value.isEmpty()) {
            throw refusal("<" + tag + "> has no " + name + "; add " + name + "=\"...\"");
        }
        return value;
    }

    public List<Element> children(String wanted) {
        return children.stream().filter(child -> child.tag.equals(wanted)).toList();
    }
}
