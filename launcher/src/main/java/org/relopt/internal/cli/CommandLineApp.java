package org.relopt.internal.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.relopt.api.TooLargeException;
import org.relopt.api.internal.Spelling;
import org.relopt.error.BadInputException;
import org.relopt.error.PluginException;
import org.relopt.internal.output.Version;
import org.relopt.internal.plugins.Blame;
import org.relopt.internal.study.running.Secrets;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the command, runs it, and turns whatever goes wrong into a message and an exit code. */
public final class CommandLineApp {
    private final Terminal terminal;
    private final List<Path> pluginFolders;

    /** Plugins come from these folders, from {@code --plugins} and from the class path. */
    public CommandLineApp(Terminal terminal, List<Path> pluginFolders) {
        this.terminal = terminal;
        this.pluginFolders = pluginFolders;
    }

    /** In the order of the help text. */
    private static Map<String, Supplier<Object>> commands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("solve", SolveCommand::new);
        commands.put("evaluate", EvaluateCommand::new);
        commands.put("front", FrontCommand::new);
        commands.put("explain", ExplainCommand::new);
        commands.put("simulate", SimulateCommand::new);
        commands.put("sensitivity", SensitivityCommand::new);
        commands.put("import", ImportCommand::new);
        commands.put("compare", CompareCommand::new);
        commands.put("tune", TuneCommand::new);
        commands.put("list", ListCommand::new);
        commands.put("describe", DescribeCommand::new);
        commands.put("schema", SchemaCommand::new);
        commands.put("example", ExampleCommand::new);
        commands.put("generate", GenerateCommand::new);
        commands.put("plugin", PluginCommand::new);
        commands.put("completion", CompletionCommand::new);
        return commands;
    }

    /** Returns the exit code. */
    public int run(String... arguments) {
        if (arguments.length > 0 && arguments[0].equals("help")) {
            return run(Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help"))
                    .toArray(String[]::new));
        }
        try {
            ParseResult parsed = commandLine(arguments).parseArgs(arguments);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return ExitCode.RESULT;
            }
            List<CommandLine> chain = parsed.asCommandLineList();
            CommandLine last = chain.get(chain.size() - 1);
            if (last.getCommandSpec().userObject() instanceof HostCommand command) {
                return delivered(command.execute(terminal, pluginFolders, List.of(arguments)));
            }
            last.usage(terminal.err());
            return ExitCode.BAD_INPUT;
        } catch (ParameterException misuse) {
            ParameterException shown = withoutSecrets(misuse, arguments);
            return report(ExitCode.BAD_INPUT, advice(shown), shown);
        } catch (BadInputException | TooLargeException refusal) {
            return report(ExitCode.BAD_INPUT, String.valueOf(refusal.getMessage()), refusal);
        } catch (PluginException fault) {
            return report(ExitCode.FAULT, String.valueOf(fault.getMessage()), fault);
        } catch (OutOfMemoryError full) {
            return report(ExitCode.FAULT, "out of memory; give Java a larger heap (RELOPT_JAVA_OPTS=-Xmx4g)", full);
        } catch (RuntimeException | LinkageError | StackOverflowError bug) {
            return report(
                    ExitCode.FAULT,
                    "internal fault: " + Blame.withRootCause(bug) + " (RELOPT_DEBUG=1 shows where)",
                    bug);
        } finally {
            terminal.clearProgress();
        }
    }

    private int delivered(int code) {
        if (code == ExitCode.RESULT && terminal.out().checkError()) {
            terminal.tell("relopt: standard output is closed or full, so the result was not delivered whole");
            return ExitCode.FAULT;
        }
        return code;
    }

    /** Reading a command's annotations takes time, so only the one that was named is read. */
    CommandLine commandLine(String... arguments) {
        CommandSpec root = CommandSpec.create().name("relopt").version(Version.text());
        root.usageMessage()
                .description("Designs reliable systems.")
                .footer("", "`relopt COMMAND --help` lists a command's options.");
        root.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        CommandLine line = new CommandLine(root);
        Map<String, Supplier<Object>> commands = commands();
        boolean named = arguments.length > 0 && commands.containsKey(arguments[0]);
        commands.forEach((name, command) -> {
            if (!named || name.equals(arguments[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        return Converters.addTo(line)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
    }

    /** The parser quotes what it cannot place, and where quotes are missing, any word may be a secret. */
    private static ParameterException withoutSecrets(ParameterException misuse, String... arguments) {
        boolean hasRunner = misuse.getCommandLine().getCommandSpec().findOption("--runner") != null;
        if (!hasRunner || Stream.of(arguments).noneMatch(Secrets::maySetOne)) {
            return misuse;
        }
        String place = misuse.getArgSpec() instanceof OptionSpec option
                ? "the value of " + option.longestName() + " is wrong"
                : "an argument is missing, unknown or malformed";
        return new ParameterException(
                misuse.getCommandLine(),
                place + "; none is shown, since one holds a secret. Put each NAME=VALUE in quotes");
    }

    private static String advice(ParameterException misuse) {
        CommandSpec command = misuse.getCommandLine().getCommandSpec();
        String problem = String.valueOf(misuse.getMessage());
        if (misuse instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (word.startsWith("-")) {
                problem = "unknown option '" + word + "'; "
                        + Spelling.advice(word, command.optionsMap().keySet());
            } else if (!command.subcommands().isEmpty()) {
                problem = "unknown command '" + word + "'; "
                        + Spelling.advice(word, command.subcommands().keySet());
            }
        }
        return problem + "\nSee `" + command.qualifiedName() + " --help`.";
    }

    private int report(int code, String message, Throwable cause) {
        terminal.reportError(message, cause);
        return code;
    }
}
