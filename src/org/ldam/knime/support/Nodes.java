package org.ldam.knime.support;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultModel.RequireModelParameters;
import org.knime.node.DefaultNode;
import org.knime.node.RequirePorts;
import org.ldam.core.BadInputException;

/** The parts of a node's declaration that are the same for all. */
public final class Nodes {
    private static final String NODE_PACKAGE_TO_ROOT = "../../../../../";

    private Nodes() {
    }

    /** The icon of "Hebbian Kernel" is icons/hebbian-kernel.png. The descriptions are XML. */
    public static RequirePorts describe(String name, String summary, String description) {
        return DefaultNode.create().name(name)
                .icon(NODE_PACKAGE_TO_ROOT + "icons/" + name.toLowerCase(Locale.ROOT).replace(' ', '-') + ".png")
                .shortDescription(summary).fullDescription(description).sinceVersion(5, 8, 0);
    }

    /** Joins a node's two phases to KNIME, and turns the engine's exceptions into KNIME's. */
    public static <S extends Settings> Function<RequireModelParameters, DefaultModel> model(Class<S> type,
            BiConsumer<S, Setup> configure, BiConsumer<S, Execution> execute) {
        return model -> model.parametersClass(type).configure((in, out) -> {
            try {
                configure.accept(type.cast(in.getParameters()), new Setup(in, out));
            } catch (BadInputException e) {
                throw new InvalidSettingsException(e.reason(), e);
            }
        }).execute((in, out) -> execute(type.cast(in.getParameters()), new Execution(in, out), execute));
    }

    private static <S> void execute(S settings, Execution execution, BiConsumer<S, Execution> execute)
            throws CanceledExecutionException, KNIMEException {
        try {
            execute.accept(settings, execution);
            execution.finish();
        } catch (CancellationException e) {
            throw new CanceledExecutionException();
        } catch (BadInputException e) {
            throw new KNIMEException(e.reason(), e);
        }
    }
}
