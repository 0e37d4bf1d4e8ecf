package org.relopt.internal.input;

import java.util.ArrayList;
import java.util.List;
import org.relopt.internal.input.unit.Unit;

/** Reads a sheet's heading where an option asks for the name of a field. */
public final class HeadingNames {
    private HeadingNames() {}

    /** A name without its case, spaces and punctuation. */
    public static String fold(String name) {
        return Scalars.fold(name);
    }

    /** The folded names that a heading may stand for, likeliest first: "Price (EUR)" ends with "cost". */
    public static List<String> readings(String heading) {
        String name = new Column(0, heading, ',').name;
        List<String> names = new ArrayList<>(List.of(heading, name));
        for (int cut = name.length() - 1; cut > 0; cut--) {
            if (" _,/".indexOf(name.charAt(cut)) >= 0
                    && Unit.of(name.substring(cut + 1).replaceFirst("^in ", "").replace('_', ' '))
                            .known()) {
                names.add(name.substring(0, cut));
            }
        }
        if (names.stream()
                .anyMatch(each -> Conventions.isPrice(each) || fold(each).equals(Conventions.COST))) {
            names.addAll(List.of(Conventions.COST, Conventions.UNIT_COST));
        }
        return names.stream().map(Scalars::fold).distinct().toList();
    }
}
