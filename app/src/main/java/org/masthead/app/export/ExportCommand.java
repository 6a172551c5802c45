package org.masthead.app.export;

import picocli.CommandLine.Command;

/** The group of export commands. */
@Command(name = "export", description = "Writes a running site to files.", subcommands = StaticCommand.class)
public final class ExportCommand {}
