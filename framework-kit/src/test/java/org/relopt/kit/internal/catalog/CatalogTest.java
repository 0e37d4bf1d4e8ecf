package org.relopt.kit.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relopt.api.Goal;
import org.relopt.api.InputException;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.kit.internal.catalog.DesignRows.Row;
import org.relopt.kit.internal.catalog.Offer.Tier;

class CatalogTest {
    private static final int COST = 0;

    private final SplittableRandom random = new SplittableRandom(1);

    private static Offer offer(String version, int installed, int maxUnits, boolean alone) {
        return new Offer(
                "pumps", Optional.of(version), Map.of("cost", 1.0), Map.of(), List.of(), installed, maxUnits, alone);
    }

    private static Catalog catalog(List<Offer> offers, int minUnits, int maxUnits, boolean mixing) {
        List<UnitRule> rules = List.of(new UnitRule("pumps", minUnits, Optional.of(maxUnits)));
        return new Catalog(List.of(), offers, rules, new Catalog.Policy(mixing, 0, false));
    }

    @Test
    void theEncodingTheRowsAndTheListerAllowTheSameMixes() {
        for (int trial = 0; trial < 200; trial++) {
            List<Offer> offers = IntStream.range(0, 4)
                    .mapToObj(version -> offer(
                            "v" + version,
                            version == 1 && random.nextInt(4) == 0 ? 1 : 0,
                            version == 1 ? 2 : random.nextInt(3),
                            random.nextInt(3) == 0))
                    .toList();
            Catalog catalog = catalog(offers, random.nextInt(3), random.nextInt(2, 7), random.nextInt(4) > 0);
            SearchSpace space = SearchSpace.within(catalog, Goal.minimize("cost"));
            IntegerVector encoding = space.encoding(version -> 1);
            List<String> valid = new ArrayList<>();
            for (int code = 0; code < 81; code++) {
                int[] genome = {code % 3, code / 3 % 3, code / 9 % 3, code / 27};
                List<Row> rows = DesignRows.rows(catalog, genome);
                if (encoding.isValid(genome)) {
                    valid.add(Arrays.toString(genome));
                    assertThat(DesignRows.genome(catalog, rows)).isEqualTo(genome);
                } else {
                    assertThatThrownBy(() -> DesignRows.genome(catalog, rows)).isInstanceOf(InputException.class);
                    encoding.repair(genome, random);
                    assertThat(encoding.isValid(genome)).isTrue();
                }
            }
            List<String> listed = new ArrayList<>();
            MixLister.list(space, catalog.subsystems.get(0), new int[] {COST}, uses -> true, (depth, units, uses) -> {
                listed.add(Arrays.toString(units));
                assertThat(uses[COST]).isEqualTo(Arrays.stream(units).sum());
            });
            assertThat(listed).containsExactlyInAnyOrderElementsOf(valid);
        }
    }

    @Test
    void rangesOfUsesAllowForDiscountsAndTables() {
        List<Tier> tiers = List.of(new Tier(5, 0.3), new Tier(3, 0.5));
        Map<String, List<Double>> table = Map.of("room", List.of(4.0, 9.0, 2.0, 7.0, 8.0, 3.0));
        Offer offer = new Offer("pumps", Optional.empty(), Map.of("cost", 10.0), table, tiers, 0, 99, false);
        Version version = catalog(List.of(offer), 0, 99, true).versions.get(0);
        assertThat(version.maxUnits).isEqualTo(6);
        assertThat(version.use(COST, 4)).isEqualTo(20);
        assertThat(version.affordable(COST, 16, 0, 6)).isEqualTo(5);
        assertThat(version.leastUsePerUnit(COST)).isEqualTo(3);
        for (int resource : new int[] {0, 1}) {
            for (int most = 0; most <= 6; most++) {
                for (int fewest = 0; fewest <= most; fewest++) {
                    double[] uses = IntStream.rangeClosed(fewest, most)
                            .mapToDouble(units -> version.use(resource, units))
                            .sorted()
                            .toArray();
                    assertThat(version.leastUse(resource, fewest, most)).isEqualTo(uses[0]);
                    assertThat(version.mostUse(resource, fewest, most)).isEqualTo(uses[uses.length - 1]);
                }
            }
        }
    }

    @Test
    void aVersionThatMustBeAloneCannotBeInstalledBesideAnother() {
        assertThatThrownBy(() -> catalog(List.of(offer("a", 1, 1, true), offer("b", 1, 1, false)), 0, 5, true))
                .hasMessageContaining("must be alone");
    }
}
