package org.relopt.distribution.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relopt.distribution.sensitivity.Trees.at;
import static org.relopt.distribution.sensitivity.Trees.cases;
import static org.relopt.distribution.sensitivity.Trees.json;
import static org.relopt.distribution.sensitivity.Trees.number;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relopt.internal.output.Json;

/**
 * Every case against {@code evaluate} and {@code solve} of a file that was edited as text. In the files below,
 * {@code <components[0].mtbf=900>} marks a number, and {@code <path~0.9>} one that is varied on its failure side.
 */
class ByHandTest {
    private static final Pattern MARK = Pattern.compile("<([^=~]+)([=~])([\\d.]+)>");

    @TempDir
    Path folder;

    @Test
    void aSheetWithUnitsWhoseMtbfBecomesAnAvailability() throws IOException {
        String sheet = """
                Subsystem,Version,MTBF (years),MTTR (h),Capacity (kW),Price (EUR),Max units
                pump,small,<components[0].mtbf=0.5>,48,50,<components[0].uses.cost=900>,4
                pump,large,<components[1].mtbf=8> months,72,0.1 MW,<components[1].uses.cost=2.1>k,3
                valve,plain,<components[2].mtbf=2>,24,100,<components[2].uses.cost=310>,3
                """;
        String instance = """
                model: mss-rap
                demand: [{level: 100 kW, duration: 8760 h}]
                components: quotes.csv
                goal: {minimize: cost + 90000*unavailability, subjectTo: {availability: {min: 0.999}}}
                """;
        assertThat(agree(instance, sheet, "objective", 16, "MTBF (years)", "Price (EUR)"))
                .contains("best", "beaten", "replaced");
    }

    @Test
    void probabilitiesAndAMissionTimeThatRowsShare() throws IOException {
        String instance = """
                model: complexnet
                missionTime: <missionTime=1000>
                paths: [[a, b], [c]]
                components:
                  - {subsystem: a, reliability: <components[0].reliability~0.9>, uses: {cost: 2}}
                  - {subsystem: b, reliability: <components[1].reliability~0.8>, uses: {cost: 3}}
                  - {subsystem: c, failureRate: 0.0005, uses: {cost: 4}}
                goal: {maximize: reliability, subjectTo: {cost: {max: 17}}}
                """;
        assertThat(agree(instance, "", "reliability", 8, "reliability", "missionTime"))
                .contains("best", "beaten");
    }

    @Test
    void aTopLevelFieldAndLimitsThatNothingMeets() throws IOException {
        String instance = """
                model: rbd
                missionTime: <missionTime=1> year
                components:
                  - {subsystem: fan, mtbf: <components[0].mtbf=30000>, uses: {cost: 5}, maxUnits: 4}
                  - {subsystem: drive, mtbf: <components[1].mtbf=90000>, uses: {cost: 7}, maxUnits: 2}
                goal: {minimize: cost, subjectTo: {reliability: {min: 0.97}}}
                """;
        assertThat(agree(instance, "", "cost", 8, "missionTime,mtbf")).contains("none", "beaten");
    }

    /** Returns the standings that came up. */
    private Set<Object> agree(String instance, String sheet, String objective, int count, String... fields)
            throws IOException {
        Path file = write(instance, sheet, "", 1);
        Map<?, ?> result = fields.length == 1
                ? json("sensitivity", file, "--vary", fields[0])
                : json("sensitivity", file, "--vary", fields[0], "--vary", fields[1]);
        assertThat(result.get("design")).isEqualTo(json("solve", file).get("design"));
        Path design = Files.writeString(folder.resolve("design.json"), Json.compact(at(result, "design")));
        assertThat(cases(result)).hasSize(count);
        Set<Object> standings = new HashSet<>();
        for (Map<?, ?> each : cases(result)) {
            write(instance, sheet, at(each, "field").toString(), number(each, "factor"));
            Map<?, ?> kept = json("evaluate", file, "--design", design);
            Map<?, ?> best = json("solve", file);
            assertSame(each, kept, "feasible");
            assertSame((Map<?, ?>) at(each, "best"), best, "status", "design");
            if (Boolean.TRUE.equals(kept.get("feasible"))) {
                double loss = Math.abs(number(kept, "metrics", objective) - number(best, "metrics", objective));
                assertThat(number(each, "loss")).isCloseTo(loss, within(1e-9));
            }
            standings.add(at(each, "standing"));
        }
        return standings;
    }

    private static void assertSame(Map<?, ?> found, Map<?, ?> byHand, String... keys) {
        List.of(keys).forEach(key -> assertThat(found.get(key)).as(key).isEqualTo(byHand.get(key)));
        if (byHand.get("metrics") instanceof Map<?, ?> metrics) {
            for (Object name : metrics.keySet()) {
                double value = number(metrics, name.toString());
                assertThat(number(found, "metrics", name.toString())).isCloseTo(value, within(1e-11 * value));
            }
        }
    }

    private Path write(String instance, String sheet, String field, double factor) throws IOException {
        Files.writeString(folder.resolve("quotes.csv"), edited(sheet, field, factor));
        return Files.writeString(folder.resolve("plant.yaml"), edited(instance, field, factor));
    }

    private static String edited(String text, String field, double factor) {
        Matcher marks = MARK.matcher(text);
        return marks.replaceAll(mark -> {
            boolean meant =
                    field.equals(mark.group(1)) || field.equals(mark.group(1).replaceFirst("\\d+", "*"));
            BigDecimal by = BigDecimal.valueOf(meant ? factor : 1);
            BigDecimal value = new BigDecimal(mark.group(3));
            BigDecimal changed = mark.group(2).equals("=")
                    ? value.multiply(by)
                    : BigDecimal.ONE.subtract(BigDecimal.ONE.subtract(value).multiply(by));
            return changed.stripTrailingZeros().toPlainString();
        });
    }
}
