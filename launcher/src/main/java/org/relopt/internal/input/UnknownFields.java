package org.relopt.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.relopt.api.Model;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.tree.Node;

/** The cause of a refusal that names which the model does not know brought about. Another model may know them. */
final class UnknownFields extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String[] names;

    UnknownFields(List<String> names) {
        super("unknown fields " + names, null, false, false);
        this.names = names.toArray(String[]::new);
    }

    /** The refusal, with a pointer to each other model that takes those fields and needs nothing that the file lacks. */
    static BadInputException pointing(
            BadInputException refusal, Node.Mapping file, Model<?, ?> own, Supplier<List<Model<?, ?>>> installed) {
        if (!(refusal.getCause() instanceof UnknownFields unknown)) {
            return refusal;
        }
        StringBuilder message = new StringBuilder(Places.message(refusal));
        for (Model<?, ?> other : installed.get()) {
            List<String> taken = other.id().equals(own.id()) ? List.of() : unknown.takenBy(other, file);
            if (!taken.isEmpty()) {
                message.append(message.charAt(message.length() - 1) == '?' ? " " : ". ")
                        .append("The model %s takes %s: see 'relopt describe %s'"
                                .formatted(other.id(), String.join(", ", taken), other.id()));
            }
        }
        return new BadInputException(message.toString(), refusal);
    }

    private List<String> takenBy(Model<?, ?> model, Node.Mapping file) {
        List<String> taken = new ArrayList<>();
        for (Field field : RecordShape.of(model.instanceType()).fields()) {
            if (file.get(field.name()) == null) {
                if (field.required()) {
                    return List.of();
                }
            } else if (field.type().isRows()) {
                Headings rows =
                        new Headings(RecordShape.of(field.type().element().recordType()), List.of());
                for (String name : names) {
                    String key = rows.key(name);
                    if (key != null && !taken.contains(key)) {
                        taken.add(key);
                    }
                }
            }
        }
        return taken;
    }
}
