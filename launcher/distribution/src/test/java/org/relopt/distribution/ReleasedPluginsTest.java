package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.internal.check.JarCheck;
import org.relopt.internal.check.JarCheck.Verdict;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.solve.Front;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;

/** Jars built against the last release run unchanged. What they declare falsely is caught, by a check and in a run. */
class ReleasedPluginsTest {
    private static final String SERIES = "the stages of a series agree with evaluation";

    @TempDir
    static Path folder;

    private static Path plugins;
    private static Relopt relopt;

    @BeforeAll
    static void build() throws IOException {
        plugins = ReleasedPlugins.build(folder);
        relopt = Relopt.builder().pluginFolder(plugins).warnings(ignored -> {}).build();
    }

    @AfterAll
    static void close() {
        relopt.close();
    }

    private static String line(int stages, String more) {
        return "{model: line, stages: %d, %s, goal: {maximize: reliability, subjectTo: {cost: {max: %d}}}}"
                .formatted(stages, more, 8 * stages);
    }

    private static SolveOptions by(String optimizer) {
        return SolveOptions.defaults().withOptimizer(optimizer).withThreads(1);
    }

    private static Result solve(String instance, String optimizer) {
        return relopt.solve(relopt.parse(instance), by(optimizer));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "series-exact", "branch-and-bound", "lister"})
    void theyProveWhatEnumerationDoesEvenWhereTheyLoseDigits(String optimizer) {
        for (String failure : List.of("failure: 0.3", "failure: 0.002")) {
            Result result = solve(line(4, failure), optimizer);
            assertThat(result.fault()).isEmpty();
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.design().orElseThrow().metric("reliability"))
                    .isEqualTo(solve(line(4, failure), "exhaustive")
                            .design()
                            .orElseThrow()
                            .metric("reliability"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"series-exact", "branch-and-bound"})
    void theirFrontsAndWeightedSumsAreProved(String optimizer) {
        Front front = relopt.front(relopt.parse(line(3, "failure: 0.1")), "cost", "reliability", by(optimizer));
        assertThat(front.fault()).isEmpty();
        assertThat(front.status()).isEqualTo(Status.OPTIMAL);
        Result sum = solve("{model: line, stages: 3, goal: {minimize: cost + 500*unreliability}}", optimizer);
        assertThat(sum.fault()).isEmpty();
        assertThat(sum.status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void aModelLoadsInItsOwnContextAndAForeignThreadIsNamed() {
        assertThat(relopt.models()).anyMatch(model -> model.description().equals("Own context: true"));
        assertThat(solve(line(2, "listed: 6"), "lister").warnings())
                .singleElement()
                .asString()
                .contains("'lister' (lister.jar) used a Worker from a thread other than its task's");
    }

    @ParameterizedTest
    @CsvSource({
        "4, listed: 3, auto",
        "4, listed: 3, series-exact",
        "40, listed: 3, auto",
        "40, listed: 3, series-exact",
        "4, flattery: 0.5, series-exact",
        "4, branches: 3, branch-and-bound"
    })
    void aProofThatRestsOnAFalseDeclarationIsWithdrawn(int stages, String fault, String optimizer) {
        Result result = solve(line(stages, fault), optimizer);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound()).isEmpty();
        assertThat(result.fault().orElseThrow()).hasMessageContainingAll("'line' (line.jar)", "withdrawn");
    }

    @Test
    void soAreAFrontAWeightedSumAndAClaimOfInfeasibility() {
        Instance lacking = relopt.parse(line(3, "listed: 3"));
        Front front = relopt.front(lacking, "cost", "reliability", by("series-exact"));
        assertThat(front.status()).isEqualTo(Status.FEASIBLE);
        for (String goal : List.of(
                "{minimize: cost + 5000*unreliability}", "{minimize: cost, subjectTo: {reliability: {min: 0.99}}}")) {
            Result result = solve("{model: line, stages: 3, listed: 3, goal: " + goal + "}", "series-exact");
            assertThat(result.status()).as(goal).isEqualTo(Status.FEASIBLE);
            assertThat(result.fault().orElseThrow()).hasMessageContaining("'line' (line.jar)");
        }
    }

    @Test
    void aFalseDeclarationSpoilsNoProofThatIgnoresIt() {
        assertThat(solve(line(4, "listed: 3"), "exhaustive").status()).isEqualTo(Status.OPTIMAL);
        assertThat(solve(line(4, "branches: 3"), "series-exact").status()).isEqualTo(Status.OPTIMAL);
    }

    private static List<Verdict> check(String instance) throws IOException {
        Path file = Files.writeString(Files.createTempFile(folder, "line", ".yaml"), instance);
        List<Verdict> verdicts = new ArrayList<>();
        try (PluginCatalog installed = PluginCatalog.loadOne(plugins.resolve("lister.jar"))) {
            JarCheck.run(plugins.resolve("line.jar"), List.of(file), installed, verdicts::add);
        }
        return verdicts;
    }

    @ParameterizedTest
    @CsvSource({
        "60, listed: 5, " + SERIES,
        "60, skipped: 2, " + SERIES,
        "10, branches: 3, bounds never cut off the optimum"
    })
    void theCheckFindsAnOmissionInAnInstanceTooLargeToList(int stages, String fault, String clause) throws IOException {
        assertThat(check(line(stages, fault)))
                .filteredOn(verdict -> verdict.failure().isPresent())
                .extracting(Verdict::check)
                .containsExactly(clause);
    }

    @Test
    void theCheckSkipsWhatIsAbsentAndHintsAtAnUnboundedComplement() throws IOException {
        String weak = line(3, "complement: false");
        List<Verdict> verdicts = check(weak);
        assertThat(verdicts).allMatch(verdict -> verdict.failure().isEmpty());
        assertThat(verdicts)
                .filteredOn(Verdict::skipped)
                .extracting(Verdict::check)
                .contains("a chain agrees with evaluation", "simulation agrees with evaluation")
                .doesNotContain(SERIES);
        String hint = "bounds reliability but not unreliability";
        assertThat(verdicts).anyMatch(verdict -> verdict.note().orElse("").contains(hint));
        assertThat(solve(weak, "branch-and-bound").warnings()).anyMatch(warning -> warning.contains(hint));
        assertThatThrownBy(() -> check("{model: nothing}")).hasMessageContaining("nothing");
    }
}
