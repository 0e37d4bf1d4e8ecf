package org.relopt.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.relopt.api.Measures;
import org.relopt.api.Model;
import org.relopt.api.Optimizer;
import org.relopt.api.Plugin;
import org.relopt.api.Quantity;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.tree.Numbers;

/**
 * JSON Schema (2020-12) of what the reader accepts, leniencies included, so that an editor never marks a sound file.
 * Rules that span several fields are the reader's alone.
 */
public final class JsonSchema {
    private static final String TABLE =
            "\\.(" + anyCase(List.of("csv", "tsv", "txt")) + "|" + anyCase(List.of("xlsx", "xlsm")) + "(#.*)?)$";

    private final Map<String, Object> definitions = new LinkedHashMap<>();
    private final Map<Class<?>, String> names = new HashMap<>();

    private JsonSchema() {}

    /** The schema of a model's instance files, or of an optimizer's parameters. */
    public static Map<String, Object> of(Plugin plugin) {
        if (plugin instanceof Model<?, ?> model) {
            return ofInstances(model);
        }
        if (plugin instanceof Optimizer<?> optimizer) {
            return ofParameters(optimizer);
        }
        throw new BadInputException(
                "'" + plugin.id() + "' reads no files, so it has no schema; name a model or an optimizer");
    }

    private static Map<String, Object> ofInstances(Model<?, ?> model) {
        JsonSchema schema = new JsonSchema();
        Map<String, Object> properties = new LinkedHashMap<>();
        properties.put("$schema", object("type", "string"));
        properties.put("format", orNull(object("enum", List.of(Header.FORMAT, String.valueOf(Header.FORMAT)))));
        properties.put("model", object("const", model.id()));
        properties.put("name", orNull(text()));
        properties.put("description", orNull(text()));
        Map<String, Object> goal = schema.reference(GoalFields.class);
        goal.put("not", given(List.of("minimize", "maximize")));
        properties.put("goal", orNull(goal));
        if (StandIn.takesMissionTime(model.instanceType())) {
            properties.put(
                    Conventions.MISSION_TIME, figure("For rows that give a failureRate and no time of their own"));
        }
        return schema.document(
                model.id() + " instance",
                model.description(),
                schema.record(model.instanceType(), properties, List.of("model")));
    }

    private static Map<String, Object> ofParameters(Optimizer<?> optimizer) {
        JsonSchema schema = new JsonSchema();
        return schema.document(
                optimizer.id() + " parameters",
                optimizer.description(),
                schema.record(optimizer.parameterType(), new LinkedHashMap<>(), List.of()));
    }

    private Map<String, Object> document(String title, String description, Map<String, Object> root) {
        Map<String, Object> document = object("$schema", "https://json-schema.org/draft/2020-12/schema");
        document.put("title", title);
        document.put("description", description);
        document.putAll(root);
        if (!definitions.isEmpty()) {
            document.put("$defs", definitions);
        }
        return document;
    }

    private Map<String, Object> record(
            Class<? extends Record> type, Map<String, Object> properties, List<String> needed) {
        RecordShape shape = RecordShape.of(type);
        List<String> required = new ArrayList<>(needed);
        List<Object> choices = new ArrayList<>();
        for (Field field : shape.fields()) {
            StandIn standIn = shape.standInFor(field.name());
            properties.put(field.name(), property(field, field.required() && standIn == null));
            if (standIn != null) {
                for (String key : standIn.keys()) {
                    properties.putIfAbsent(key, figure("Give " + standIn.phrase() + " in place of " + field.name()));
                }
                List<Object> pairs = new ArrayList<>();
                for (List<String> way : standIn.ways()) {
                    pairs.add(given(way.stream()
                            .filter(key -> !key.equals(Conventions.MISSION_TIME))
                            .toList()));
                }
                List<Object> ways = List.of(given(List.of(field.name())), object("anyOf", pairs));
                choices.add(field.required() ? object("oneOf", ways) : object("not", object("allOf", ways)));
            } else if (field.required()) {
                required.add(field.name());
            }
        }
        Map<String, Object> schema = object("type", "object");
        schema.put("properties", properties);
        schema.put("required", required);
        schema.put("additionalProperties", false);
        if (!choices.isEmpty()) {
            schema.put("allOf", choices);
        }
        return schema;
    }

    private Map<String, Object> property(Field field, boolean required) {
        Map<String, Object> value = value(field.type(), field);
        if (field.nonEmpty()) {
            value.put(field.type().kind() == ValueType.Kind.MAP ? "minProperties" : "minItems", 1);
        }
        Map<String, Object> property = new LinkedHashMap<>();
        if (!field.doc().isEmpty()) {
            property.put("description", field.doc());
        }
        property.putAll(required ? value : orNull(value));
        Records.defaultOf(field).ifPresent(fallback -> property.put("default", fallback));
        return property;
    }

    private Map<String, Object> value(ValueType type, Field field) {
        return switch (type.kind()) {
            case TEXT -> text();
            case INT, LONG, DOUBLE -> number(type, field);
            case BOOLEAN -> words(List.of(true, false, 1, 0), Scalars.truthWords());
            case ENUM -> words(type.choices(), type.choices());
            case RECORD -> reference(type.recordType());
            case LIST -> list(type, field);
            case MAP -> map(type, field);
        };
    }

    private static Map<String, Object> text() {
        return object("type", List.of("string", "number", "boolean"));
    }

    private static Map<String, Object> numeric(String type, boolean withUnit) {
        Map<String, Object> schema = object("type", List.of(type, "string"));
        schema.put("pattern", withUnit ? Numbers.AMOUNT_PATTERN : Numbers.PATTERN);
        return schema;
    }

    private static Map<String, Object> number(ValueType type, Field field) {
        Map<String, Object> schema = numeric(type.isWhole() ? "integer" : "number", takesUnits(field));
        if (!field.words().isEmpty()) {
            schema.put(
                    "pattern",
                    schema.get("pattern") + "|^"
                            + anyCase(List.copyOf(field.words().keySet())) + "$");
        }
        schema.putAll(field.bounds());
        return schema;
    }

    private static boolean takesUnits(Field field) {
        return Conventions.holdsResources(field)
                || RecordShape.of(GoalFields.Bounds.class).fields().contains(field)
                || field.measures()
                        .map(Measures::value)
                        .filter(kind -> kind != Quantity.PROBABILITY && kind != Quantity.SUCCESS_PROBABILITY)
                        .isPresent();
    }

    private static Map<String, Object> figure(String description) {
        Map<String, Object> schema = numeric("number", true);
        schema.put("description", description);
        schema.put("minimum", 0);
        return orNull(schema);
    }

    /** The usual spellings come first, so that editors offer them. */
    private static Map<String, Object> words(List<?> usual, List<String> words) {
        Map<String, Object> spelt = object("type", "string");
        spelt.put("pattern", "^\\s*" + anyCase(words) + "\\s*$");
        return object("anyOf", List.of(object("enum", usual), spelt));
    }

    private static String anyCase(List<String> words) {
        StringJoiner pattern = new StringJoiner("|", "(", ")");
        for (String word : words) {
            StringBuilder letters = new StringBuilder();
            for (int i = 0; i < word.length(); i++) {
                char letter = word.charAt(i);
                letters.append(letter == '-' ? "[-_ ]?" : "[" + letter + Character.toUpperCase(letter) + "]");
            }
            pattern.add(letters);
        }
        return pattern.toString();
    }

    private Map<String, Object> list(ValueType type, Field field) {
        Map<String, Object> schema = object("type", type.isRows() ? List.of("array", "string") : List.of("array"));
        schema.put("items", value(type.element(), field));
        if (type.isRows()) {
            schema.put("pattern", TABLE);
        }
        return schema;
    }

    private Map<String, Object> map(ValueType type, Field field) {
        Map<String, Object> schema = object("type", List.of("object"));
        schema.put("additionalProperties", value(type.element(), field));
        if (type.hasWholeKeys()) {
            schema.put("propertyNames", object("pattern", Numbers.PATTERN));
        }
        return schema;
    }

    private Map<String, Object> reference(Class<? extends Record> type) {
        String name = names.get(type);
        if (name == null) {
            name = type.getSimpleName() + (names.containsValue(type.getSimpleName()) ? "-" + names.size() : "");
            names.put(type, name);
            definitions.put(name, record(type, new LinkedHashMap<>(), List.of()));
        }
        return object("$ref", "#/$defs/" + name);
    }

    /** Holds when all of these keys have a value. */
    private static Map<String, Object> given(List<String> keys) {
        Map<String, Object> properties = new LinkedHashMap<>();
        keys.forEach(key -> properties.put(key, object("not", object("type", "null"))));
        Map<String, Object> schema = object("required", keys);
        schema.put("properties", properties);
        return schema;
    }

    private static Map<String, Object> orNull(Map<String, Object> schema) {
        if (!(schema.get("type") instanceof List<?> types)) {
            return object("anyOf", List.of(schema, object("type", "null")));
        }
        List<Object> wider = new ArrayList<>(types);
        wider.add("null");
        schema.put("type", wider);
        return schema;
    }

    private static Map<String, Object> object(String key, Object value) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put(key, value);
        return object;
    }
}
