package org.relopt.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relopt.api.InputException;

/** What is settled before Spark starts. */
class DriverSettingsTest {
    @TempDir
    Path home;

    @BeforeEach
    void install() throws Exception {
        Files.copy(
                Path.of(JavaModuleOptions.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()),
                Files.createDirectory(home.resolve("jars")).resolve("spark-launcher.jar"));
    }

    private List<String> command(Map<String, String> properties, Map<String, String> environment) throws IOException {
        return new DriverCommand(new Installation(home, true, environment), properties, List.of())
                .builder(home.resolve("options"))
                .command();
    }

    @Test
    void theDriverGetsItsMemoryItsOptionsAndHadoopsFolder() throws IOException {
        List<String> command = command(
                Map.of(
                        "spark.driver.memory",
                        "2gb",
                        "spark.driver.defaultJavaOptions",
                        "-XX:+UseG1GC",
                        "spark.driver.extraJavaOptions",
                        "-Dpassword=hush  -Dname='a \"b\"'"),
                Map.of("HADOOP_CONF_DIR", "hadoop-settings"));
        assertThat(command)
                .contains("-Xmx2g", "@" + home.resolve("options"))
                .contains(JavaModuleOptions.defaultModuleOptionArray())
                .doesNotContain("-XX:+UseSerialGC")
                .noneMatch(word -> word.contains("hush"));
        assertThat(command.get(command.indexOf("-cp") + 1)).endsWith("hadoop-settings");
        assertThat(Files.readAllLines(home.resolve("options")))
                .containsExactly("\"-XX:+UseG1GC\"", "\"-Dpassword=hush\"", "\"-Dname=a \\\"b\\\"\"");
    }

    @ParameterizedTest
    @CsvSource({
        "spark.submit.deployMode, cluster, spark.submit.deployMode",
        "spark.driver.memory, plenty, spark.driver.memory",
        "spark.driver.extraJavaOptions, -Xmx1g, set spark.driver.memory",
        "spark.driver.extraJavaOptions, -Da=\"b, spark.driver.extraJavaOptions",
        "spark.master, yarn, HADOOP_CONF_DIR"
    })
    void whatCannotBeHonouredIsRefusedByName(String name, String value, String message) {
        assertThatThrownBy(() -> command(Map.of(name, value), Map.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMasterThatIsNotThereIsRefused() throws IOException {
        // Bound and not listening, so that nothing else can take the port.
        try (Socket closed = new Socket()) {
            closed.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0));
            String master = Processes.LOOPBACK + ":" + closed.getLocalPort();
            assertThatThrownBy(() -> Masters.requireReachable("spark://" + master))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("cannot reach the Spark master", master);
        }
    }

    @Test
    void secretsAreMaskedInWhatSparkSays() {
        Redaction redaction = new Redaction(Map.of(
                "spark.authenticate.secret", "hush1",
                "spark.driver.extraJavaOptions", "-Dcores=16 -DkeyPassword='hush 2'",
                "spark.redaction.regex", "licence",
                "spark.licence", "hush3",
                "spark.proxy", "http://me:hush4@proxy",
                "spark.tokens.enabled", "true"));
        assertThat(redaction.mask("hush1, hush 2, hush3, hush4, 16, true"))
                .isEqualTo("*********(redacted), ".repeat(4) + "16, true");
    }
}
