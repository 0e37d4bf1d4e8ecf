package org.relopt.distribution.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relopt.distribution.explaining.Invocation.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.WebElement;
import org.relopt.distribution.explaining.Invocation;
import org.relopt.internal.output.Json;

/** Opens every kind of report, made from files whose names look like markup. */
class ReportBrowserIT {
    private static final String MARKUP = "<img src=x onerror=console.error(1)>\"'</script>{a|b}&amp;";

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        browser = new Browser();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    /** An example with markup in its name, its description and in place of some words. */
    private Path marked(String example, String... words) throws IOException {
        String text = Files.readString(example(example)).replaceAll("(?m)#.*$|^name:.*$|^description:.*$", "");
        for (int word = 0; word < words.length; word++) {
            text = text.replace(words[word], Json.compact(MARKUP + word));
        }
        String quoted = Json.compact(MARKUP);
        return Files.writeString(folder.resolve("<b>.yaml"), text + "\nname: " + quoted + "\ndescription: " + quoted);
    }

    /** Checks what holds for every report, and returns its charts' tooltips. */
    private List<String> visit(Object... command) {
        Path report = folder.resolve("report.html");
        List<Object> arguments = new ArrayList<>(List.of(command));
        arguments.addAll(List.of("--report", report));
        Invocation.of(arguments.toArray()).succeeded();
        browser.open(report);
        browser.unfold();
        List<String> tooltips = browser.all(".chart").stream()
                .map(chart -> browser.hover(chart, 0))
                .toList();
        assertThat(tooltips).isNotEmpty().noneMatch(text -> text.isBlank() || text.matches("(?s).*(undefined|NaN).*"));
        assertThat(browser.text("h1")).contains(MARKUP);
        assertThat(browser.text("#command")).startsWith("relopt " + command[0]);
        assertThat(browser.all("img, b")).isEmpty();
        assertThat(browser.all("script")).hasSize(1);
        assertThat(browser.complaints()).isEmpty();
        assertThat(browser.requests()).containsExactly(report.toUri().toString());
        return tooltips;
    }

    @Test
    void theBrowserNoticesWhatTheseTestsRuleOut() throws IOException {
        browser.open(Files.writeString(folder.resolve("careless.html"), MARKUP));
        assertThat(browser.all("img")).hasSize(1);
        assertThat(browser.complaints()).isNotEmpty();
        assertThat(browser.requests()).anyMatch(address -> address.endsWith("/x"));
    }

    @ParameterizedTest
    @CsvSource({
        "mss-rap/coal-transport, primary conveyor, cost",
        "complexnet/water-supply, gravity feed, station",
        "atn/valley-radio, control, mast"
    })
    void namesAreTextInDiagramsTablesAndTooltips(String example, String first, String second) throws IOException {
        List<String> tooltips = visit("solve", marked(example, first, second));
        assertThat(browser.text("#answer")).contains("Proved optimal");
        assertThat(tooltips).anyMatch(text -> text.contains(MARKUP));
        assertThat(browser.text(".diagram title")).contains(MARKUP);
        assertThat(browser.text(".diagram text")).contains("<img src=x");
        assertThat(browser.text(".chart text")).contains("<img src=x");
        assertThat(browser.text("td")).contains(MARKUP);
    }

    @Test
    void aTornadoNamesTheInputsAsText() throws IOException {
        Path instance = marked("mss-rap/coal-transport", "primary conveyor");
        assertThat(visit("sensitivity", instance, "--vary", "availability", "--samples", 50))
                .anyMatch(text -> text.contains("input × 2"));
        assertThat(browser.text(".chart text")).contains("<img src=x", "as given");
    }

    @ParameterizedTest
    @CsvSource({"evaluate, lccs/pipeline", "explain, threestate/two-subsystems"})
    void aGivenDesignIsNotCalledOptimal(String command, String example) throws IOException {
        Path instance = marked(example);
        Path design = folder.resolve("design.json");
        Invocation.of("solve", instance, "--output", design).succeeded();
        visit(command, instance, "--design", design);
        assertThat(browser.text("#answer")).contains("not proved to be the best");
        assertThat(browser.all(".diagram")).hasSize(1);
    }

    @Test
    void aPointOfAFrontShowsItsDesign() throws IOException {
        Path instance = marked("complexnet/water-supply", "cost", "pumps");
        String cost = MARKUP + 0;
        Files.writeString(
                instance, Files.readString(instance).replace("trench: {max: 8}", Json.compact(cost) + ": {max: 170}"));
        assertThat(visit("front", instance, "--trade", cost + ",reliability").get(0))
                .startsWith("Point 1: " + cost + " 141");
        List<WebElement> panels = browser.all(".panel");
        assertThat(panels).filteredOn(WebElement::isDisplayed).containsExactly(panels.get(0));
        browser.click(browser.all(".chart").get(0), 2);
        assertThat(panels).filteredOn(WebElement::isDisplayed).containsExactly(panels.get(2));
        assertThat(browser.text("option:checked")).startsWith("Point 3:");
        browser.all("option").get(1).click();
        assertThat(panels).filteredOn(WebElement::isDisplayed).containsExactly(panels.get(1));
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void aComparisonHasABoxPlotAndCurvesForEachInstance() throws IOException {
        Map<String, Object> study = Map.of(
                "name",
                MARKUP,
                "instances",
                List.of(Map.of("generate", "threestate", "size", 3, "count", 7, "name", MARKUP)),
                "optimizers",
                List.of(Map.of("id", "annealing", "label", MARKUP), "tabu"),
                "seeds",
                3,
                "maxEvaluations",
                300);
        assertThat(visit("compare", Files.writeString(folder.resolve("study.json"), Json.compact(study))))
                .hasSize(14)
                .anyMatch(text -> text.startsWith(MARKUP + "\nleast"))
                .anyMatch(text -> text.contains(MARKUP + ": "));
    }

    @Test
    void aTuningHasASurfaceForEachPairOfParameters() throws IOException {
        Path instance = marked("threestate/six-subsystems");
        assertThat(visit("tune", instance, "--optimizer", "genetic", "--max-evaluations", 400))
                .filteredOn(text -> text.contains("fitted reliability"))
                .hasSize(3);
        assertThat(visit(
                        "tune", instance, "--optimizer=genetic", "--max-evaluations=400", "--factor=population=10..40"))
                .anyMatch(text -> text.contains("at population 10"));
    }
}
