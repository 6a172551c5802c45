package org.masthead.app.wordpress.command;

import picocli.CommandLine.Command;

/** The group of commands that bring content from other systems. */
@Command(name = "import", description = "Brings content from another system.", subcommands = WordPressCommand.class)
public final class ImportCommand {}
