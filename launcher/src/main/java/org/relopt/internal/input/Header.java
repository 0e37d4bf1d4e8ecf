package org.relopt.internal.input;

import java.util.Optional;
import org.relopt.api.InputException;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.tree.Numbers;

/** Reads the keys that instance files and saved results share. */
final class Header {
    static final int FORMAT = 1;

    private Header() {}

    /** Comes before all else, since a newer format may mean other things by the same fields. */
    static void checkFormat(Node.Mapping file) {
        Node node = file.get("format");
        if (node == null) {
            return;
        }
        double format;
        try {
            format = Scalars.number(node);
        } catch (InputException e) {
            throw node.refusal("format", "expected the number " + FORMAT + ", but found " + node.shown());
        }
        if (format != FORMAT) {
            String remedy = format > FORMAT ? "install a newer relopt" : "write format: " + FORMAT;
            throw node.refusal(
                    "format", "this relopt reads format " + FORMAT + ", not " + Numbers.format(format) + "; " + remedy);
        }
    }

    static Optional<String> text(Node.Mapping file, String key) {
        Node node = file.get(key);
        if (node instanceof Node.Scalar scalar) {
            return Optional.of(scalar.text());
        }
        if (node != null) {
            throw node.refusal(key, "expected text, but found " + node.shown());
        }
        return Optional.empty();
    }
}
