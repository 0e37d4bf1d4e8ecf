package org.relopt.internal.cli;

import java.util.List;

/**
 * The user's side of a running command.
 *
 * @param arguments the command line, from the command's name on
 */
record Session(Terminal terminal, List<String> arguments) {}
