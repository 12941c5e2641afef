package org.ldam.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ldam.core.BadInputException;
import org.ldam.io.AtomicFile;
import org.ldam.methods.DigitsExperiment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "demo", description = "Runs the paper's digits experiment, prints the score and draws a picture.")
final class DemoCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Option(names = "--out", paramLabel = "DIR", description = "Where digits.png goes. Default: ${DEFAULT-VALUE}.")
    private Path folder = Path.of("ldam-demo");

    @Mixin
    private RunOptions run;

    @Override
    public void run() {
        Terminal terminal = new Terminal(command);
        Path picture = folder.resolve("digits.png");
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new BadInputException(folder + ": cannot be made a folder. Choose another --out.", e);
        }
        AtomicFile.checkWritable(picture);
        DigitsExperiment experiment = terminal.withProgress("Relaxing",
                progress -> DigitsExperiment.run(run.seed(), run.hardware(), progress));
        terminal.notes(experiment.result().relaxed().notices());
        terminal.warnings(experiment.result().relaxed().warnings());
        AtomicFile.write(picture, out -> DemoPicture.write(experiment, out));
        terminal.result("Hid the digits 0 to 3 in a Hebbian kernel, and relaxed %d mixtures of their noisy examples.",
                experiment.mixtures().size());
        terminal.result("%s", ScoreText.of(experiment.score()));
        terminal.result("Picture: %s", picture);
    }
}
