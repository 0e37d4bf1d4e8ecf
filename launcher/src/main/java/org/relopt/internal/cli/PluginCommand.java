package org.relopt.internal.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Start a plugin project, or test a built plugin.",
        subcommands = {PluginNewCommand.class, PluginCheckCommand.class})
final class PluginCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;
}
