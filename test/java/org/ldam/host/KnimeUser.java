package org.ldam.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ldam.testing.Folders;
import org.ldam.testing.Processes;

/** One user of a shared installation, with a configuration, installed plug-ins and a workspace of their own. */
record KnimeUser(Installation installation, Path folder, Map<String, String> environment) {
    /** A new user who has installed our feature from the update site's zip, with the p2 director. */
    static KnimeUser withLdam(Installation installation, String name) throws IOException, InterruptedException {
        KnimeUser user = new KnimeUser(installation, Folders.fresh(Path.of("target", "knime", name)), Map.of());
        Files.writeString(Files.createDirectories(user.configuration()).resolve("config.ini"),
                "osgi.configuration.cascaded=true\nosgi.sharedConfiguration.area=file:"
                        + installation.home().toString().replace('\\', '/') + "/configuration/\n");
        user.install("jar:" + Path.of("target", "ldam-update-site.zip").toUri() + "!/",
                "org.ldam.knime.feature.feature.group");
        return user;
    }

    void install(String repository, String unit) throws IOException, InterruptedException {
        run(List.of(), "org.eclipse.equinox.p2.director", List.of("-repository", repository, "-installIU", unit))
                .orFail();
    }

    Processes.Finished batch(List<String> arguments) throws IOException, InterruptedException {
        return run(List.of(), "org.knime.product.KNIME_BATCH_APPLICATION", arguments);
    }

    Processes.Finished run(List<String> javaOptions, String application, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> command = command(javaOptions);
        command.addAll(List.of("-nosplash", "-consoleLog", "-application", application));
        command.addAll(arguments);
        return Processes.run(folder, command, environment);
    }

    /** What starts KNIME for this user, up to the choice of an application. */
    List<String> command(List<String> javaOptions) throws IOException {
        Path workspace = folder.resolve("workspace");
        // A test is no use of KNIME that its makers should count.
        Files.writeString(Files.createDirectories(workspace.resolve(
                ".metadata/.plugins/org.eclipse.core.runtime/.settings")).resolve("org.knime.workbench.core.prefs"),
                "eclipse.preferences.version=1\nknime.sendAnonymousStatistics=false\n");
        List<String> command = installation.launcher(javaOptions);
        command.addAll(List.of("-configuration", configuration().toString(), "-data", workspace.toString()));
        return command;
    }

    private Path configuration() {
        return folder.resolve("user/configuration");
    }
}
