package org.relopt.internal.cli;

import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(description = "Print a completion script for bash or zsh.")
final class CompletionCommand extends HostCommand {
    @Override
    int run(Session session) {
        CommandLine all = new CommandLineApp(session.terminal(), List.of()).commandLine();
        session.terminal().print(AutoComplete.bash("relopt", all));
        return ExitCode.RESULT;
    }
}
