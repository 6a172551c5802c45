package org.masthead.app.theme;

import picocli.CommandLine.Command;

/** {@code masthead theme}. */
@Command(
        name = "theme",
        description = "Makes, checks and publishes themes.",
        subcommands = {
            NewCommand.class,
            CheckCommand.class,
            RenderCommand.class,
        })
public final class ThemeCommand {}
