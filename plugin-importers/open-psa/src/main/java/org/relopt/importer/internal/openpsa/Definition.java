package org.relopt.importer.internal.openpsa;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relopt.importer.internal.common.Element;

/** A gate, event or parameter that a file defines. It is compared by identity. */
final class Definition {
    private final String kind;
    private final String name;
    private final String scope;
    private final Element element;
    private final @Nullable Element group;

    /**
     * Notes a definition.
     *
     * @param kind gate, basic-event, house-event or parameter
     * @param name its own if it is public, or else its whole path
     * @param scope the path of its container, with a dot after each name
     * @param group the common-cause group that defines it, as one of its members
     */
    Definition(String kind, String name, String scope, Element element, @Nullable Element group) {
        this.kind = kind;
        this.name = name;
        this.scope = scope;
        this.element = element;
        this.group = group;
    }

    String kind() {
        return kind;
    }

    String name() {
        return name;
    }

    String scope() {
        return scope;
    }

    Element element() {
        return element;
    }

    @Nullable
    Element group() {
        return group;
    }

    /** Whether it says only that the name exists. */
    boolean isBare() {
        return group == null && content(element).isEmpty();
    }

    /** Its one formula or expression. */
    Element body() {
        List<Element> content = content(element);
        if (content.size() != 1) {
            throw element.refusal("the " + kind + " '" + name + "' has " + content.size() + " "
                    + (kind.equals("gate") ? "formulas" : "values") + "; give it one"
                    + (content.isEmpty() ? ", or import it together with the file that does" : ""));
        }
        return content.get(0);
    }

    /** The children of an element, without those that only document it. */
    static List<Element> content(Element element) {
        return element.children().stream()
                .filter(child -> !child.tag().equals("label") && !child.tag().equals("attributes"))
                .toList();
    }
}
