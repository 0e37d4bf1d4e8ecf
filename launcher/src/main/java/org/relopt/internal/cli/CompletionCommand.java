package org.relopt.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.output.OutputFile;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Print a completion script for bash or zsh.")
final class CompletionCommand extends HostCommand {
    @Option(names = "--output", paramLabel = "FILE", description = "Save the script instead of printing it.")
    private @Nullable Path path;

    @Override
    int run(Session session) {
        CommandLine all = new CommandLineApp(session.terminal(), List.of()).commandLine();
        String script = AutoComplete.bash("relopt", all);
        if (path == null) {
            session.terminal().print(script);
        } else {
            OutputFile.checked(path, List.of()).write(script);
        }
        return ExitCode.RESULT;
    }
}
