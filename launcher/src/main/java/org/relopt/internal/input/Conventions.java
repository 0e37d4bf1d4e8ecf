package org.relopt.internal.input;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Quantity;

/** The names that mean the same in every model, whether or not it annotates them. */
final class Conventions {
    static final String AVAILABILITY = "availability";
    static final String RELIABILITY = "reliability";
    static final String MTBF = "mtbf";
    static final String MTTR = "mttr";
    static final String FAILURE_RATE = "failureRate";
    static final String MISSION_TIME = "missionTime";
    static final String DURATION = "duration";
    static final String VERSION = "version";
    static final String UNITS = "units";
    static final String MAX_UNITS = "maxUnits";
    static final String INSTALLED = "installed";
    static final String FROM = "from";
    static final String TO = "to";
    static final String USES = "uses";
    static final String COST = "cost";
    static final String UNIT_COST = "unitCost";

    /** The version of the rows of a table that has no column for it. */
    static final String ONLY_VERSION = "1";

    private static final Set<String> PRICES = Set.of(("price prices costs unitprice unitcost priceeach costeach"
                    + " priceperunit costperunit netprice listprice purchaseprice purchasecost quotedprice preis"
                    + " einzelpreis stückpreis kosten prix prixunitaire coût coûtunitaire precio preciounitario coste"
                    + " costo costounitario prezzo prezzounitario preço preçounitário custo prijs stukprijs pris hinta"
                    + " cena fiyat цена стоимость 价格 单价 價格 單價 価格 単価 가격 단가")
            .split(" ", -1));

    private static final Set<String> COUNTS =
            Set.of("qty", "quantity", "count", "anzahl", "menge", "quantité", "cantidad", "数量");

    private Conventions() {}

    /** Whether a heading is another word for a number of units. */
    static boolean isCount(String heading) {
        return COUNTS.contains(Scalars.fold(heading));
    }

    /** What a field or a figure of this name measures; null if the name does not say. */
    static @Nullable Quantity quantity(String name, boolean standsIn) {
        return switch (name) {
            case AVAILABILITY, RELIABILITY -> Quantity.SUCCESS_PROBABILITY;
            case MTBF, MTTR, MISSION_TIME -> standsIn ? Quantity.TIME : null;
            case FAILURE_RATE -> standsIn ? Quantity.RATE : null;
            default -> null;
        };
    }

    /** Whether a heading is another word for the cost of one unit. */
    static boolean isPrice(String heading) {
        return PRICES.contains(Scalars.fold(heading));
    }

    /** Whether a field maps resources to amounts, as uses and usesByUnits do. */
    static boolean holdsResources(Field field) {
        return field.type().kind() == ValueType.Kind.MAP && field.name().startsWith(USES);
    }
}
