package org.ldam.knime.node.relaxation;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.ldam.core.Parameter;
import org.ldam.dynamics.Coupling;
import org.ldam.dynamics.Model;
import org.ldam.dynamics.Readout;
import org.ldam.dynamics.Relaxation;
import org.ldam.dynamics.Schedule;
import org.ldam.dynamics.Tracing;
import org.ldam.knime.support.BackendOption;
import org.ldam.knime.support.Help;
import org.ldam.knime.support.Max;
import org.ldam.knime.support.Min;
import org.ldam.knime.support.PatternChoices;
import org.ldam.knime.support.Settings;
import org.ldam.knime.table.PatternColumn;

@LoadDefaultsForAbsentFields
final class RelaxationSettings implements Settings {
    @Widget(title = "Layers (L)", description = "The copies of the network that relax together. Each can settle on "
            + "another pattern. One layer is Hopfield's model.")
    @NumberInputWidget(minValidation = Min.OfLayers.class, maxValidation = Max.OfLayers.class)
    @Layout(Memory.class)
    int layers = Parameter.LAYERS.defaultInt();

    @Widget(title = "No noise (β = ∞)", description = "Without noise, layers that start equal never separate, and "
            + "the update can end in a cycle.")
    @ValueReference(Noiseless.class)
    @Layout(Memory.class)
    boolean noiseless;

    @Widget(title = "Inverse temperature (β)", description = "Higher means less noise. At 1 and below, the noise "
            + "erases every pattern.")
    @NumberInputWidget(minValidation = Min.OfBeta.class, maxValidation = Max.OfBeta.class)
    @Effect(predicate = Noiseless.class, type = EffectType.HIDE)
    @Layout(Memory.class)
    double beta = Parameter.BETA.defaultValue();

    @Widget(title = "Repulsion (λ)", description = "How strongly the layers push each other toward different "
            + "patterns.")
    @NumberInputWidget(minValidation = Min.OfLambda.class, maxValidation = Max.OfLambda.class)
    @Layout(Memory.class)
    double lambda = Parameter.LAMBDA.defaultValue();

    @Widget(title = "Field (H)", description = "How strongly each layer is held to the mixture.")
    @NumberInputWidget(minValidation = Min.OfField.class, maxValidation = Max.OfField.class)
    @Layout(Memory.class)
    double field = Parameter.FIELD.defaultValue();

    @Widget(title = "Coupling", description = "The form of the repulsion.")
    @ValueSwitchWidget
    @Layout(Memory.class)
    CouplingChoice coupling = CouplingChoice.SQUARED;

    @Widget(title = "Sweeps", description = "How many times every spin is updated; with a stop at stationarity, the "
            + "most.")
    @NumberInputWidget(minValidation = Min.OfSweeps.class, maxValidation = Max.OfSweeps.class)
    @Layout(Run.class)
    int sweeps = Parameter.SWEEPS.defaultInt();

    @Widget(title = "Stop when stationary", description = "Ends a mixture's run once its overlaps, averaged over a "
            + "window, no longer move.")
    @ValueReference(Stops.class)
    @Layout(Run.class)
    boolean untilStationary;

    @Widget(title = "Tolerance", description = "How far a layer's averaged overlaps may move between two windows and "
            + "still count as stationary.")
    @NumberInputWidget(minValidation = Min.OfTolerance.class, maxValidation = Max.OfTolerance.class)
    @Effect(predicate = Stops.class, type = EffectType.SHOW)
    @Layout(Run.class)
    double tolerance = Parameter.TOLERANCE.defaultValue();

    @Widget(title = "Candidate", description = "What each layer hands in.")
    @ValueSwitchWidget
    @Layout(Run.class)
    ReadoutChoice readout = ReadoutChoice.LAST_STATE;

    @Widget(title = "Window", advanced = true, description = "The sweeps in one time average.")
    @NumberInputWidget(minValidation = Min.OfWindow.class, maxValidation = Max.OfWindow.class)
    @Layout(Run.class)
    int window = Parameter.WINDOW.defaultInt();

    @Widget(title = "Seed", description = Help.SEED)
    @Layout(Run.class)
    long seed = Parameter.DEFAULT_SEED;

    @Widget(title = "Traced mixtures", description = "The mixtures whose ID is below this go into the trace and the "
            + "view.")
    @NumberInputWidget(minValidation = Min.OfTracedMixtures.class, maxValidation = Max.OfTracedMixtures.class)
    @Layout(Trace.class)
    int tracedMixtures = Parameter.TRACED_MIXTURES.defaultInt();

    @Widget(title = "Trace interval", description = "The sweeps between two records. The start and the end are "
            + "recorded too, and so are sweeps 1, 2, 4 and so on within the first interval.")
    @NumberInputWidget(minValidation = Min.OfTraceInterval.class, maxValidation = Max.OfTraceInterval.class)
    @Layout(Trace.class)
    int traceInterval = Parameter.TRACE_INTERVAL.defaultInt();

    @Widget(title = "Back end", advanced = true, description = BackendOption.HELP)
    @Layout(Run.class)
    BackendOption backend = BackendOption.AUTO;

    @Widget(title = "Threads", advanced = true, description = Help.THREADS)
    @NumberInputWidget(minValidation = Min.OfThreads.class, maxValidation = Max.OfThreads.class)
    @Layout(Run.class)
    int threads = Parameter.THREADS.defaultInt();

    @Widget(title = "Mixture column", advanced = true, description = PatternChoices.HELP)
    @ChoicesProvider(PatternChoices.Second.class)
    @Layout(Run.class)
    String mixtureColumn = PatternColumn.AUTOMATIC;

    @Widget(title = "Starting state column", advanced = true, description = PatternChoices.HELP)
    @ChoicesProvider(PatternChoices.Third.class)
    @Layout(Run.class)
    String startColumn = PatternColumn.AUTOMATIC;

    @Widget(title = "Reference column", advanced = true, description = PatternChoices.HELP)
    @ChoicesProvider(PatternChoices.Fourth.class)
    @Layout(Trace.class)
    String referenceColumn = PatternColumn.AUTOMATIC;

    enum CouplingChoice {
        @Label(value = "Squared", description = "Layers repel by the square of their overlap, so a pattern and its "
                + "opposite count as the same.")
        SQUARED,
        @Label(value = "Linear", description = "Layers repel by their overlap. This is the paper's first model.")
        LINEAR
    }

    enum ReadoutChoice {
        @Label(value = "Last state", description = "As in the paper. The noise leaves about 2% of the bits wrong.")
        LAST_STATE,
        @Label(value = "Time average", description = "The sign of the layer's average over the last window.")
        TIME_AVERAGE,
        @Label(value = "Polished", description = "That average, pulled to the nearest fixed point of the dreamed "
                + "kernel. This usually leaves no wrong bit.")
        POLISHED
    }

    @Section(title = "Memory")
    interface Memory {
    }

    @Section(title = "Run")
    @After(Memory.class)
    interface Run {
    }

    @Section(title = "Trace")
    @After(Run.class)
    interface Trace {
    }

    static final class Noiseless implements BooleanReference {
    }

    static final class Stops implements BooleanReference {
    }

    @Override
    public void check() {
        relaxation();
        backend.on(threads);
    }

    Relaxation relaxation() {
        return new Relaxation(new Model(layers, noiseless ? Double.POSITIVE_INFINITY : beta, lambda, field,
                Coupling.valueOf(coupling.name())), new Schedule(sweeps, untilStationary, window, tolerance),
                Readout.valueOf(readout.name()), new Tracing(tracedMixtures, traceInterval), seed);
    }
}
