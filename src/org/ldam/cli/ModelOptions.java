package org.ldam.cli;

import org.ldam.core.Parameter;
import org.ldam.dynamics.Coupling;
import org.ldam.dynamics.Model;
import picocli.CommandLine.Option;

/** The options that define the memory. */
final class ModelOptions {
    @Option(names = "--layers", paramLabel = "L", description = "Layers. Default: ${DEFAULT-VALUE}.")
    private int layers = Parameter.LAYERS.defaultInt();

    @Option(names = "--beta", paramLabel = "B",
            description = "Inverse temperature; Infinity for no noise. Default: ${DEFAULT-VALUE}.")
    private double beta = Parameter.BETA.defaultValue();

    @Option(names = "--lambda", paramLabel = "X", description = "Repulsion between layers. Default: ${DEFAULT-VALUE}.")
    private double lambda = Parameter.LAMBDA.defaultValue();

    @Option(names = "--field", paramLabel = "H", description = "Pull toward the mixture. Default: ${DEFAULT-VALUE}.")
    private double field = Parameter.FIELD.defaultValue();

    @Option(names = "--coupling", paramLabel = "squared|linear",
            description = "How the layers repel. Default: squared.")
    private Coupling coupling = Coupling.SQUARED;

    Model model() {
        return new Model(layers, beta, lambda, field, coupling);
    }
}
