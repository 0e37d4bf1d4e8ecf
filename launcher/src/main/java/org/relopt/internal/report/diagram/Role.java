package org.relopt.internal.report.diagram;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** What something in a drawing stands for. Each is a style class of {@code report.css}. */
public enum Role {
    NEW("new"),
    INSTALLED("installed"),
    UNBUILT("not built, or too few units"),
    CRITICAL("single point of failure"),
    SHARED("one block, used in several places"),
    FOLDED("folded: holds more"),
    STANDBY(""),
    TERMINAL(""),
    EQUIPPED(""),
    BARE(""),
    LABEL(""),
    GROUP(""),
    FRAME(""),
    GATE("");

    private final String meaning;

    Role(String meaning) {
        this.meaning = meaning;
    }

    /** Its words in a legend, or nothing. */
    public String meaning() {
        return meaning;
    }

    public static String classes(Set<Role> roles) {
        return roles.stream()
                .sorted()
                .map(role -> role.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" "));
    }
}
