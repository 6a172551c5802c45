package org.masthead.app.theme;

import org.masthead.app.themestore.HistoryCommand;
import org.masthead.app.themestore.ListCommand;
import org.masthead.app.themestore.PreviewCommand;
import org.masthead.app.themestore.PublishCommand;
import org.masthead.app.themestore.RollbackCommand;
import org.masthead.app.themestore.UploadCommand;
import org.masthead.app.themestore.UseCommand;
import picocli.CommandLine.Command;

/** {@code masthead theme}. */
@Command(
        name = "theme",
        description = "Makes, checks and publishes themes.",
        subcommands = {
            NewCommand.class,
            DevCommand.class,
            CheckCommand.class,
            RenderCommand.class,
            UploadCommand.class,
            PreviewCommand.class,
            PublishCommand.class,
            UseCommand.class,
            ListCommand.class,
            HistoryCommand.class,
            RollbackCommand.class,
        })
public final class ThemeCommand {}
