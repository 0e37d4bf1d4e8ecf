package org.relopt.spark;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relopt.api.InputException;

/** Takes the secrets out of what Spark says. As in Spark, a property is one if a pattern is in its name or its value. */
final class Redaction {
    private static final String MASK = "*********(redacted)";
    private static final String USUAL = "(?i)secret|password|token|access[._]?key|credential";

    /** A secret within a value: what follows the sign in a word, as in -Dpassword=x, or a password in a URL. */
    private static final Pattern ASSIGNMENT = Pattern.compile("([^\\s=]+)=(\"[^\"]*\"|'[^']*'|\\S+)");

    private static final Pattern IN_URL = Pattern.compile("://[^/@\\s:]*:([^/@\\s]+)@");

    private final Pattern pattern;
    private final Optional<Pattern> inText;
    private final List<Pattern> secrets;

    Redaction(Map<String, String> properties) {
        inText = compile(properties, "spark.redaction.string.regex");
        pattern = Pattern.compile(Stream.of(compile(properties, "spark.redaction.regex"), inText)
                .flatMap(Optional::stream)
                .map(further -> "(?:" + further.pattern() + ")|")
                .collect(Collectors.joining("", "", USUAL)));
        secrets = properties.entrySet().stream()
                .filter(property -> !property.getKey().startsWith("spark.redaction."))
                .flatMap(property -> secretsOf(property.getKey(), property.getValue()))
                .filter(secret -> !secret.matches("\\s*|true|false"))
                .sorted(Comparator.comparingInt(String::length).reversed())
                // A short one would otherwise be found inside ordinary words.
                .map(secret -> Pattern.compile(
                        secret.length() < 4 ? "(?<!\\w)" + Pattern.quote(secret) + "(?!\\w)" : Pattern.quote(secret)))
                .toList();
    }

    private static Optional<Pattern> compile(Map<String, String> properties, String name) {
        try {
            return Optional.ofNullable(properties.get(name)).map(Pattern::compile);
        } catch (PatternSyntaxException malformed) {
            throw new InputException("conf", name + " is not a regular expression: " + malformed.getDescription());
        }
    }

    private Stream<String> secretsOf(String name, String value) {
        Stream<String> inUrls = IN_URL.matcher(value).results().map(url -> url.group(1));
        if (!pattern.matcher(name).find() && !pattern.matcher(value).find()) {
            return inUrls;
        }
        Stream<String> assigned = ASSIGNMENT
                .matcher(value)
                .results()
                .filter(word -> pattern.matcher(word.group()).find())
                .map(word -> word.group(2).replaceAll("^[\"']|[\"']$", ""));
        return Stream.concat(Stream.concat(inUrls, assigned), value.lines());
    }

    /** What marks a secret, by Spark's default or by the properties. */
    Pattern pattern() {
        return pattern;
    }

    String mask(String text) {
        String masked = text;
        for (Pattern secret : Stream.concat(secrets.stream(), inText.stream()).toList()) {
            masked = secret.matcher(masked).replaceAll(Matcher.quoteReplacement(MASK));
        }
        return masked;
    }
}
