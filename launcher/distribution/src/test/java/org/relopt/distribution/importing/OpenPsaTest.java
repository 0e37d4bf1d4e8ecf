package org.relopt.distribution.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relopt.distribution.explaining.Invocation;

class OpenPsaTest {
    private static final double[] PROBABILITIES = {0.1, 0.25, 0.4, 0.7, 0.05};

    @TempDir
    Path folder;

    /** A formula, and whether it holds when the events of a bit mask occur. */
    private record Formula(String xml, IntPredicate holds) {}

    private Path file(String name, String content) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                "<?xml version=\"1.0\"?>\n<!DOCTYPE opsa-mef>\n<opsa-mef>\n" + content + "\n</opsa-mef>");
    }

    private Path tree(String definitions) throws IOException {
        return file("tree.xml", "<define-fault-tree name='t'>" + definitions + "</define-fault-tree>");
    }

    private static String gate(String name, String formula) {
        return "<define-gate name='" + name + "'>" + formula + "</define-gate>";
    }

    private static String event(String name, String expression) {
        return "<define-basic-event name='" + name + "'>" + expression + "</define-basic-event>";
    }

    /** Numbers become constants, and T the mission time. */
    private static String expression(String brief) {
        return Stream.of(brief.split(" "))
                .map(word -> word.equals("T")
                        ? "<system-mission-time/>"
                        : word.startsWith("<") ? word : "<float value='" + word + "'/>")
                .collect(Collectors.joining());
    }

    static double metric(String name, Object... arguments) {
        Object[] command = Stream.concat(Stream.of("evaluate", "--json"), Stream.of(arguments))
                .toArray();
        return ((Number) ((Map<?, ?>) Invocation.of(command).json().get("metrics")).get(name)).doubleValue();
    }

    @Test
    void everyConnectiveMeansWhatItsTruthTableSays() throws IOException {
        Random random = new Random(1);
        String events = IntStream.range(0, PROBABILITIES.length)
                .mapToObj(index -> event("e" + index, expression(String.valueOf(PROBABILITIES[index]))))
                .collect(Collectors.joining());
        for (int trial = 0; trial < 120; trial++) {
            Formula top = formula(random, 3);
            double expected = IntStream.range(0, 1 << PROBABILITIES.length)
                    .filter(top.holds())
                    .mapToDouble(mask -> IntStream.range(0, PROBABILITIES.length)
                            .mapToDouble(bit -> (mask >> bit & 1) == 1 ? PROBABILITIES[bit] : 1 - PROBABILITIES[bit])
                            .reduce(1, (a, b) -> a * b))
                    .sum();
            Path file = tree(gate("top", top.xml()) + events + "<define-house-event name='off'/>"
                    + "<define-house-event name='on'><constant value='true'/></define-house-event>");
            assertThat(metric("unreliability", file)).as(top.xml()).isCloseTo(expected, within(1e-14));
        }
    }

    private static Formula formula(Random random, int depth) {
        if (depth == 0 || (depth < 3 && random.nextBoolean())) {
            int leaf = random.nextInt(24);
            return switch (leaf) {
                case 0 -> new Formula("<house-event name='on'/>", mask -> true);
                case 1 -> new Formula("<event name='off'/>", mask -> false);
                case 2 -> new Formula("<constant value='true'/>", mask -> true);
                default -> new Formula("<basic-event name='e" + leaf % 5 + "'/>", mask -> (mask >> leaf % 5 & 1) == 1);
            };
        }
        String tag = List.of("and", "or", "nand", "nor", "xor", "iff", "not", "imply", "atleast", "cardinality")
                .get(random.nextInt(10));
        int count = tag.equals("not") ? 1 : tag.equals("imply") ? 2 : 1 + random.nextInt(4);
        List<Formula> parts = new ArrayList<>();
        IntStream.range(0, count).forEach(part -> parts.add(formula(random, depth - 1)));
        int min = random.nextInt(count + 1);
        int max = random.nextInt(min, count + 1);
        String inner = parts.stream().map(Formula::xml).collect(Collectors.joining());
        return new Formula("<" + tag + " min='" + min + "' max='" + max + "'>" + inner + "</" + tag + ">", mask -> {
            List<Boolean> values =
                    parts.stream().map(part -> part.holds().test(mask)).toList();
            long holding = values.stream().filter(value -> value).count();
            return switch (tag) {
                case "and" -> holding == count;
                case "or" -> holding > 0;
                case "nand" -> holding < count;
                case "nor", "not" -> holding == 0;
                case "xor" -> holding % 2 == 1;
                case "iff" -> values.stream().reduce(Boolean::equals).orElseThrow();
                case "imply" -> !values.get(0) || values.get(1);
                case "atleast" -> holding >= min;
                default -> holding >= min && holding <= max;
            };
        });
    }

    /** The values are those of SCRAM 0.16.2, at 8,760 hours. */
    @ParameterizedTest
    @CsvSource({
        "<exponential> 1e-5 T </exponential>, 0.0838727",
        "<GLM> 0.01 1e-4 2e-4 T </GLM>, 0.309981",
        "<Weibull> 20000 1.5 0 T </Weibull>, 0.251643",
        "<Weibull> 20000 1.5 1000 T </Weibull>, 0.214696",
        "<periodic-test> 1e-4 730 0 T </periodic-test>, 0.0703992",
        "<periodic-test> 1e-4 720 100 T </periodic-test>, 0.001998",
        "<periodic-test> 1e-4 0.01 720 100 T </periodic-test>, 0.0582623",
        "<periodic-test> 1e-4 1e-3 0.01 720 50 0.02 5 0 0.9 0.05 T </periodic-test>, 0.068197",
        "<periodic-test> 1e-4 1e-3 0.01 720 117 0.02 5 0 0.9 0.05 T </periodic-test>, 0.999998",
        "<periodic-test> 1e-4 1e-3 0.01 720 117 0.02 5 1 0.9 0.05 T </periodic-test>, 0.103476",
        "<lognormal-deviate> 0.001 3 0.95 </lognormal-deviate>, 0.001",
        "<lognormal-deviate> -7 0.5 </lognormal-deviate>, 0.0010333",
        "<add> <uniform-deviate> 0.1 0.2 </uniform-deviate> <normal-deviate> 0.2 0.01 </normal-deviate> </add>, 0.35",
        "<mul> <gamma-deviate> 2 0.01 </gamma-deviate> <beta-deviate> 2 30 </beta-deviate> </mul>, 0.00125",
        "<histogram> 0 <bin> 0.1 3 </bin> <bin> 0.4 1 </bin> </histogram>, 0.1",
        "<div> <sub> 9 <sqrt> 4 </sqrt> 1 </sub> <pow> 2 3 </pow> <mean> 1 5 </mean> </div>, 0.25",
        "<ite> <gt> T 100 </gt> 0.3 0.4 </ite>, 0.3",
        "<switch> <case> <eq> 1 2 </eq> 0.1 </case> <case> <leq> 2 2 </leq> 0.2 </case> 0.3 </switch>, 0.2"
    })
    void anExpressionHasItsValueAtTheMissionTime(String brief, double expected) throws IOException {
        Path file = tree(gate("top", "<event name='e'/>") + event("e", expression(brief)));
        assertThat(metric("unreliability", file)).isCloseTo(expected, withinPercentage(1e-3));
    }

    /** Two of three members must fail. The values are those of SCRAM 0.16.2. */
    @ParameterizedTest
    @CsvSource({
        "beta-factor, 0.2, 0.0378125",
        "MGL, 0.2 0.3, 0.0444184",
        "MGL, 0.2, 0.0473372",
        "alpha-factor, 0.8 0.15 0.05, 0.058352",
        "phi-factor, 0.7 0.2 0.1, 0.0812779"
    })
    void aCommonCauseGroupIsExpanded(String model, String factors, double expected) throws IOException {
        String members = "<basic-event name='a'/><basic-event name='b'/><basic-event name='c'/>";
        Path file = tree(gate("top", "<atleast min='2'>" + members + "</atleast>")
                + "<define-CCF-group name='pumps' model='" + model + "'><members>" + members
                + "</members><distribution>"
                + expression("0.1") + "</distribution><factors><factor>"
                + expression(factors.replace(" ", " </factor><factor> ")) + "</factor></factors></define-CCF-group>");
        assertThat(metric("unreliability", file)).isCloseTo(expected, withinPercentage(1e-3));
    }

    @Test
    void severalFilesWithPrivateNamesAndUnitsBecomeOneReadableInstance() throws IOException {
        String train = "<define-component name='X' role='private'>" + gate("g", "<event name='pump'/>")
                + event("pump", "<exponential><parameter name='rate'/><system-mission-time/></exponential>")
                + "</define-component>";
        Path logic = tree(gate("top", "<and><gate name='A.g'/><gate name='t.B.g'/></and>")
                + train.replace("'X'", "'A'")
                + train.replace("'X'", "'B'"));
        Path data = file(
                "data.xml",
                "<model-data><define-parameter name='rate' unit='fit'><int value='2000'/></define-parameter></model-data>");
        Path made = folder.resolve("made.yaml");

        Invocation run = Invocation.of("import", logic, data, "--param", "missionTime=1000", "--output", made)
                .succeeded();

        assertThat(run.out()).contains("subsystem: t.A.pump, failureRate:", "missionTime: 1000");
        assertThat(run.err()).contains("'rate' was converted from fit");
        assertThat(metric("unreliability", made)).isCloseTo(Math.pow(Math.expm1(-0.002), 2), withinPercentage(1e-9));
    }

    @Test
    void aMissionTimeThatIsSetReachesEventsThatHaveNoLaw() throws IOException {
        Path file = tree(gate("top", "<event name='e'/>") + event("e", expression("<mul> 1e-6 T </mul>")));
        assertThat(metric("unreliability", file, "--set", "missionTime=100")).isCloseTo(1e-4, withinPercentage(1e-9));
    }

    @Test
    void aChainOfGatesMayBeLong() throws IOException {
        String chain = IntStream.range(0, 20_000)
                .mapToObj(index -> gate("g" + index, "<event name='g" + (index + 1) + "'/>"))
                .collect(Collectors.joining());
        assertThat(metric("unreliability", tree(chain + event("g20000", expression("0.25")))))
                .isEqualTo(0.25);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<define-event-tree name='x'/> | <define-event-tree> is not supported",
                "<define-substitution name='x'/> | <define-substitution> is not supported",
                "<include file='other.xml'/> | <include> is not supported",
                "<define-gate name='e'><gate name='top'/></define-gate> | break this cycle",
                "<define-basic-event name='ee'/> | unknown event 'e'",
                "<define-basic-event name='e'/> | 'e' has 0 values",
                "<define-basic-event name='e'><float value='1.5'/></define-basic-event> | 1.5, which is no probability",
                "<define-basic-event name='e'><float value='0,5'/></define-basic-event> | '0,5' is not a number",
                "<define-basic-event name='e'><extern-function name='f'/></define-basic-event> | <extern-function> is not supported",
                "<define-gate name='e'><inhibit><constant value='true'/></inhibit></define-gate> | <inhibit> is not supported",
                "<define-gate name='e'> | not well-formed XML",
                "<define-gate name='e&x;'/> | entities are not resolved"
            })
    void whatCannotBeCarriedOverIsRefusedByName(String definition, String message) throws IOException {
        Invocation run = Invocation.of("evaluate", tree(gate("top", "<event name='e'/>") + definition));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("tree.xml, line 4", message);
    }

    @Test
    void ofSeveralTopGatesOneMustBeChosen() throws IOException {
        Path file = tree(gate("a", "<event name='e'/>")
                + gate("b", "<not><event name='e'/></not>")
                + event("e", expression("0.25")));
        assertThat(Invocation.of("evaluate", file).err()).contains("2 top gates (a, b)", "top=a");
        assertThat(metric("unreliability", file, "--set", "top=b")).isEqualTo(0.75);
    }

    @Test
    void anEntityOpensNoFileAndNestingIsLimited() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "unseen");
        Path file = Files.writeString(
                folder.resolve("entity.xml"),
                "<!DOCTYPE opsa-mef [<!ENTITY x SYSTEM '" + other.toUri()
                        + "'>]><opsa-mef><label>&x;</label></opsa-mef>");
        assertThat(Invocation.of("import", file).err())
                .contains("entities are not resolved")
                .doesNotContain("unseen");
        assertThat(Invocation.of("import", tree(gate("top", "<not>".repeat(70) + "</not>".repeat(70))))
                        .err())
                .contains("64 levels");
    }
}
