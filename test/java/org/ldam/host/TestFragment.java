package org.ldam.host;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.ldam.testing.Processes;

/** The code of test/in-knime, installed as a fragment of the plug-in so that it sees the plug-in's classes. */
record TestFragment(KnimeUser user, Path scratch) {
    static final Path SOURCES = Path.of("test", "in-knime");

    static TestFragment install(Installation installation) throws Exception {
        KnimeUser user = KnimeUser.withLdam(installation, "tests");
        Path input = user.folder().resolve("fragment");
        Path fragment = Files.createDirectories(input.resolve("plugins/org.ldam.knime.tests_1.0.0"));
        Path junit = Files.copy(jarOf(Test.class), fragment.resolve("junit.jar"));
        Path hamcrest = Files.copy(jarOf(org.hamcrest.Matcher.class), fragment.resolve("hamcrest.jar"));
        Files.copy(SOURCES.resolve("fragment.xml"), fragment.resolve("fragment.xml"));
        Files.copy(SOURCES.resolve("MANIFEST.MF"),
                Files.createDirectory(fragment.resolve("META-INF")).resolve("MANIFEST.MF"));
        installation.compile(SOURCES, List.of(Path.of("target", "classes"), junit, hamcrest), fragment);

        String site = user.folder().resolve("fragment-site").toUri().toString();
        user.run(List.of(), "org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher", List.of("-source",
                input.toString(), "-metadataRepository", site, "-artifactRepository", site, "-publishArtifacts"))
                .orFail();
        user.install(site, "org.ldam.knime.tests");
        return new TestFragment(user, Files.createDirectory(user.folder().resolve("scratch")));
    }

    TestFragment with(String variable, Object value) {
        return new TestFragment(new KnimeUser(user.installation(), user.folder(), Map.of(variable, value.toString())),
                scratch);
    }

    Processes.Finished run(List<String> javaOptions, List<String> arguments) throws IOException, InterruptedException {
        List<String> options = new ArrayList<>(javaOptions);
        options.addAll(List.of("-Dldam.project=" + Path.of("").toAbsolutePath(), "-Dldam.scratch=" + scratch));
        return user.run(options, "org.ldam.knime.tests", arguments);
    }

    private static Path jarOf(Class<?> member) throws URISyntaxException {
        return Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
