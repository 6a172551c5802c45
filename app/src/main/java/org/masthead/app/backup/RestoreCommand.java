package org.masthead.app.backup;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.masthead.app.cli.CommandFailure;
import org.masthead.app.config.SettingsOptions;
import org.masthead.app.serve.SiteDatabase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "restore",
        description = "Load an archive from `masthead backup` into an empty site that is not running.")
public final class RestoreCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private SettingsOptions options;

    @Parameters(paramLabel = "FILE", description = "The archive, or - for standard input.")
    private Path file;

    @Option(names = "--replace", description = "Overwrite a site that is not empty. Everything in it is lost.")
    private boolean replace;

    @Option(names = "--check", description = "Only read the archive through, to see that it is whole.")
    private boolean check;

    @Override
    public void run() {
        boolean piped = file.toString().equals("-");
        String name = piped ? "The input" : file.toString();
        try (InputStream in = piped ? System.in : Files.newInputStream(file)) {
            var archive = new Archive(name, in);
            command.commandLine()
                    .getOut()
                    .println(
                            check
                                    ? name + " is whole: " + archive.manifest().describe(archive.check()) + "."
                                    : load(archive));
        } catch (NoSuchFileException e) {
            throw new CommandFailure("There is no file " + name + ".", e);
        } catch (IOException e) {
            String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new CommandFailure(name + " cannot be read: " + reason + ".", e);
        } catch (SQLException e) {
            throw new CommandFailure("The restore failed, and nothing was changed: " + e.getMessage(), e);
        }
    }

    private String load(Archive archive) throws IOException, SQLException {
        try (SiteDatabase database = SiteDatabase.toFill(options.load())) {
            return "Restored " + RestoreBackup.into(database.address(), archive, replace)
                    + ".\nStart the site; it rebuilds its search index by itself.";
        }
    }
}
