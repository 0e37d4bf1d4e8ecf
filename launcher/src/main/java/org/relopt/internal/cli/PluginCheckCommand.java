package org.relopt.internal.cli;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.relopt.internal.check.JarCheck;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.internal.results.Documents;
import org.relopt.internal.text.ResultText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Test a built plugin against the contracts. Exits 1 if it breaks one.")
final class PluginCheckCommand extends HostCommand {
    private record Document(int format, boolean passed, List<JarCheck.Verdict> checks) {}

    @Parameters(paramLabel = "JAR", description = "The plugin: a jar, or a folder of jars.")
    private Path jar;

    @Option(
            names = "--instance",
            paramLabel = "FILE",
            description = "An instance of your own to test on too, or a file for an importer. Repeatable.")
    private List<Path> instances = new ArrayList<>();

    @Mixin
    private OutputOptions output;

    @Inject
    PluginCatalog catalog;

    @Override
    int run(Session session) {
        output.check(Stream.concat(Stream.of(jar), instances.stream()).toList());
        List<JarCheck.Verdict> verdicts = new ArrayList<>();
        JarCheck.run(jar, instances, catalog, verdict -> {
            verdicts.add(verdict);
            session.terminal().progress(verdicts.size() + " checks done");
        });
        long failed = verdicts.stream()
                .filter(verdict -> verdict.failure().isPresent())
                .count();
        Map<String, Object> tree = Documents.tree(new Document(Documents.FORMAT, failed == 0, verdicts));
        output.deliver(session.terminal(), () -> text(verdicts, failed), tree, Optional::empty);
        return failed == 0 ? ExitCode.RESULT : ExitCode.FAULT;
    }

    private static String text(List<JarCheck.Verdict> verdicts, long failed) {
        StringBuilder text = new StringBuilder();
        for (JarCheck.Verdict verdict : verdicts) {
            text.append(ResultText.line(
                    verdict.failure().isPresent() ? "FAILED  " : verdict.skipped() ? "skipped " : "ok      ",
                    verdict.plugin() + ": " + verdict.check()));
            verdict.failure().or(verdict::note).ifPresent(why -> text.append(ResultText.line("          ", why)));
        }
        long skipped = verdicts.stream().filter(JarCheck.Verdict::skipped).count();
        long made = verdicts.size() - skipped;
        return text + "\n" + (made - failed) + " of " + made + " checks passed"
                + (skipped == 0 ? "" : "; " + skipped + " skipped") + ".\n";
    }
}
