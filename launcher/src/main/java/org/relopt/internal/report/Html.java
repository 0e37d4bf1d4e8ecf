package org.relopt.internal.report;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.relopt.internal.output.ShellWords;
import org.relopt.internal.output.Version;

/** Renders a page as one file that needs nothing else. */
public final class Html {
    private static final String TEMPLATES = "org.relopt.internal.report.templates";
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMMM uuuu, HH:mm O", Locale.ENGLISH);

    private Html() {}

    /** {@code arguments} is the command line that made the page, from the command's name on; empty if a program did. */
    public static String render(Page page, List<String> arguments) {
        String script = resource(ECHARTS) + "\n" + resource("report.js");
        // The browser then runs that script alone and fetches nothing, whatever else the page holds.
        String policy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-"
                + sha256(script) + "'";
        Map<String, Object> parameters = Map.of(
                "page",
                page,
                "command",
                arguments.isEmpty() ? "" : command(arguments),
                "stamp",
                Version.text() + " · " + DATE.format(ZonedDateTime.now(ZoneId.systemDefault())),
                "policy",
                policy,
                "style",
                resource("report.css"),
                "script",
                script);
        StringOutput html = new StringOutput();
        TemplateEngine.createPrecompiled(null, ContentType.Html, Html.class.getClassLoader(), TEMPLATES)
                .render("page.jte", parameters, html);
        return html.toString();
    }

    /** As a POSIX shell reads it. */
    private static String command(List<String> arguments) {
        return arguments.stream().map(ShellWords::quoted).collect(Collectors.joining(" ", "relopt ", ""));
    }

    /** A browser reads every line break as a line feed before it takes a script's digest. */
    private static String resource(String name) {
        try (InputStream bytes = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String sha256(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return Base64.getEncoder().encodeToString(digest);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
