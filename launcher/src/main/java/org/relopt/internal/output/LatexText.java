package org.relopt.internal.output;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Any text as LaTeX that compiles without a package, in pdfLaTeX too. */
final class LatexText {
    private static final String FALLBACK = "\\reloptchar";

    /** Prints a character where the engine or the preamble knows it, and otherwise its code point. */
    private static final String DEFINITION = "\\providecommand{" + FALLBACK + "}[2]{\\ifdefined\\Umathcode#1\\else"
            + "\\ifcsname u8:\\detokenize{#1}\\endcsname#1\\else[U+#2]\\fi\\fi}\n";

    /** LaTeX knows these, but its default font encoding lacks them. */
    private static final String ONLY_IN_T1 = "ąĄęĘįĮųŲǫǪðÐþÞđĐŋŊ«»‹›„‚˛";

    private static final Map<Integer, String> MATH = symbols("""
            αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu µmu
            νnu ξxi πpi ρrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda
            ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ≤leq ≥geq ≠neq ≈approx ±pm ×times ·cdot ∞infty →to ←gets √surd
            ∈in ∂partial ∆Delta ∑Sigma ℓell""");

    /** The Greek letters that TeX leaves to their Latin twins. */
    private static final String GREEK_TWINS = "ΑΒΕΖΗΙΚΜΝΟΡΤΧο";

    private static final String LATIN_TWINS = "ABEZHIKMNOPTXo";
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private LatexText() {}

    private static Map<Integer, String> symbols(String list) {
        Map<Integer, String> commands = new HashMap<>();
        for (String entry : list.split("\\s+", -1)) {
            commands.put(entry.codePointAt(0), "$\\" + entry.substring(1) + "$");
        }
        return commands;
    }

    static String of(String text) {
        return Normalizer.normalize(Cells.printable(text), Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(LatexText::of)
                .collect(Collectors.joining())
                .replaceAll("-(?=-)", "-{}");
    }

    /** Escaped text, after the definition that it needs, if any. */
    static String defined(String latex) {
        return latex.contains(FALLBACK) ? DEFINITION + latex : latex;
    }

    static String of(int character) {
        String itself = Character.toString(character);
        return switch (character) {
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<', '>', '|' -> "$" + itself + "$";
            case '−' -> "$-$";
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + itself;
            // At the start of a row, these would be read as part of the line break before it.
            case '[', '*' -> "{" + itself + "}";
            default -> character < 0x80 ? itself : beyondAscii(character, itself);
        };
    }

    private static String beyondAscii(int character, String itself) {
        if (GREEK_TWINS.contains(itself)) {
            return String.valueOf(LATIN_TWINS.charAt(GREEK_TWINS.indexOf(itself)));
        } else if (SUBSCRIPTS.contains(itself)) {
            return "$_" + SUBSCRIPTS.indexOf(itself) + "$";
        } else if (SUPERSCRIPTS.contains(itself)) {
            return "$^" + SUPERSCRIPTS.indexOf(itself) + "$";
        } else if (ONLY_IN_T1.contains(itself)) {
            return "{\\fontencoding{T1}\\selectfont " + itself + "}";
        } else if (character <= 0xFF && Character.isLetter(character) && !MATH.containsKey(character)) {
            return itself;
        }
        return MATH.getOrDefault(
                character, String.format(Locale.ROOT, "\\protect%s{%s}{%04X}", FALLBACK, itself, character));
    }

    /** An estimate on the wide side, in points, for Computer Modern at 8 points. */
    static double width(String text) {
        return text.codePoints().mapToDouble(LatexText::width).sum();
    }

    private static double width(int character) {
        if (character >= 0x80) {
            return of(character).contains(FALLBACK) && character >= 0x180 ? 42 : 7;
        } else if (" .,:;'!()[]-fijl".indexOf(character) >= 0) {
            return 3.3;
        } else if ("mwMW#%&@".indexOf(character) >= 0) {
            return character < 'a' ? 8.8 : 7.1;
        }
        return Character.isDigit(character) ? 4.25 : Character.isLowerCase(character) ? 4.75 : 6.7;
    }
}
