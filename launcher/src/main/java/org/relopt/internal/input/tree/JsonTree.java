package org.relopt.internal.input.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Reads JSON. */
final class JsonTree {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            // NaN passes here, so that it is refused with the name of its field.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.TEXT_LENGTH)
                    .maxNameLength(Limits.TEXT_LENGTH)
                    .maxNumberLength(Limits.TEXT_LENGTH)
                    .build())
            .build();

    private JsonTree() {}

    static Node parse(Source source, String text) {
        TreeBuilder tree = new TreeBuilder(source);
        try (JsonParser parser = FACTORY.createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                JsonLocation at = parser.currentTokenLocation();
                tree.at(at.getLineNr(), at.getColumnNr());
                switch (token) {
                    case START_OBJECT, START_ARRAY -> tree.begin(token == JsonToken.START_OBJECT);
                    case END_OBJECT, END_ARRAY -> tree.end();
                    case FIELD_NAME -> tree.key(parser.getText());
                    case VALUE_NULL -> tree.nothing();
                    default -> tree.scalar(parser.getText(), token == JsonToken.VALUE_STRING);
                }
            }
        } catch (StreamConstraintsException e) {
            throw tree.refusal(Limits.TOO_LONG);
        } catch (JsonProcessingException e) {
            if (e.getLocation() != null) {
                tree.at(e.getLocation().getLineNr(), e.getLocation().getColumnNr());
            }
            throw tree.refusal("not valid JSON: " + withoutJargon(e.getOriginalMessage()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tree.root();
    }

    /** Jackson's messages end in advice to programmers. */
    private static String withoutJargon(String message) {
        return message.replaceAll(" \\(code \\d+[^)]*\\)", "")
                .replaceAll("(?s) \\((start marker|for \\w+ starting|not recognized as one).*|: enable `.*", "");
    }
}
