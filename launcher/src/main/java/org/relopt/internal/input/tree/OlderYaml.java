package org.relopt.internal.input.tree;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Respells what YAML 1.1 allows and the 1.2 parser refuses. Whether a match lies inside quotes is not known before
 * parsing, so it is hidden behind one of Unicode's noncharacters, and {@link #restore} puts it back.
 */
final class OlderYaml {
    private static final String DASH = "\uFDD0";
    private static final String BACKSLASH = "\uFDD1";

    private static final Pattern LONE_DASH = Pattern.compile("(?<=[\\s\\[{,:])-(?=[,\\]}])");
    private static final Pattern ESCAPE = Pattern.compile("\\\\[\\\\LP]");
    private static final Pattern ANCHOR = Pattern.compile("&([^\\s,:\\[\\]{}&*]++)");
    private static final Pattern ALIAS_AS_KEY = Pattern.compile("(?<![^\\s\\[{,])\\*([^\\s,:\\[\\]{}&*]++):(?!\\S)");

    private OlderYaml() {}

    /** Mends {@code {version: -}}, {@code *name: 1}, and Unicode's line separators, both raw and as \L and \P. */
    static String respell(String text) {
        if (text.contains(DASH) || text.contains(BACKSLASH)) {
            return text;
        }
        Set<String> anchors =
                ANCHOR.matcher(text).results().map(anchor -> anchor.group(1)).collect(Collectors.toSet());
        String mended = ALIAS_AS_KEY
                .matcher(text.replace('\u2028', '\n').replace('\u2029', '\n'))
                .replaceAll(alias -> anchors.contains(alias.group(1)) ? "*$1 :" : "$0");
        return ESCAPE.matcher(LONE_DASH.matcher(mended).replaceAll(DASH))
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group().endsWith("\\")
                                ? escape.group()
                                : escape.group().replace("\\", BACKSLASH)));
    }

    /** The value of a scalar of respelt text. */
    static String restore(String value, boolean doubleQuoted) {
        String text = value.replace(DASH, "-");
        return doubleQuoted
                ? text.replace(BACKSLASH + "L", "\u2028").replace(BACKSLASH + "P", "\u2029")
                : text.replace(BACKSLASH, "\\");
    }
}
