package org.relopt.distribution.browser;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.relopt.internal.input.Records;

/** Headless Chromium from the PATH, which remembers what a page complained of and what it asked for. */
final class Browser implements AutoCloseable {
    /** Selenium warns that it has no bindings for the browser's debugging protocol, which nothing here uses. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private final ChromeDriver driver;

    Browser() {
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--window-size=1100,900",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        // Chromium does not start as root with its sandbox.
        if (new UnixSystem().getUid() == 0) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability(ChromeOptions.LOGGING_PREFS, Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    private static File onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        program + " is not on the PATH; install the packages chromium and chromium-driver"))
                .toFile();
    }

    void open(Path page) {
        complaints();
        requests();
        driver.get(page.toUri().toString());
    }

    /** What the console has shown since the last call. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** The addresses asked for since the last call. */
    List<String> requests() {
        List<String> addresses = new ArrayList<>();
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            Object event = field(Records.parseTree(entry.getMessage()), "message");
            if (field(event, "method").equals("Network.requestWillBeSent")) {
                addresses.add(
                        field(field(field(event, "params"), "request"), "url").toString());
            }
        }
        return addresses;
    }

    private static Object field(Object tree, String name) {
        return ((Map<?, ?>) tree).get(name);
    }

    List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** The text of every matching element, shown or not. */
    String text(String selector) {
        return (String) driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(each => each.textContent).join('\\n')",
                selector);
    }

    /** Opens every fold, and waits for the charts in them. */
    void unfold() {
        driver.executeAsyncScript("""
                document.querySelectorAll('details').forEach(fold => fold.open = true);
                requestAnimationFrame(() => setTimeout(arguments[0]));
                """);
    }

    /** Moves the pointer to a row of a chart's first series and returns the tooltip. */
    String hover(WebElement chart, int row) {
        pointAt(chart, row, "mousemove");
        return (String) driver.executeScript("return arguments[0].querySelector('.tooltip').textContent", chart);
    }

    void click(WebElement chart, int row) {
        pointAt(chart, row, "mousemove", "mousedown", "mouseup", "click");
    }

    private void pointAt(WebElement chart, int row, String... events) {
        driver.executeAsyncScript("""
                const [element, row, events, done] = arguments;
                element.scrollIntoView();
                const chart = echarts.getInstanceByDom(element);
                const {series: [series], yAxis: [upright]} = chart.getOption();
                const item = series.data[row];
                const value = item.value ? item.value[2] : Array.isArray(item) ? item : item / 2;
                const place = Array.isArray(value) ? value : upright.type === 'category' ? [value, row] : [row, value];
                const [x, y] = chart.convertToPixel('grid', place.slice(0, 2));
                const corner = element.getBoundingClientRect();
                // A point on the very edge of the plot is approached from within.
                const inwards = (pixel, size) => Math.round(pixel + Math.sign(size / 2 - pixel));
                const at = {clientX: corner.x + inwards(x, corner.width), clientY: corner.y + inwards(y, corner.height), bubbles: true};
                events.forEach(type => element.querySelector('svg').dispatchEvent(new MouseEvent(type, at)));
                setTimeout(done, 80);
                """, chart, row, List.of(events));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
