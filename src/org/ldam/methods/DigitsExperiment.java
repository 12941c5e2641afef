package org.ldam.methods;

import java.util.List;
import org.ldam.candidates.CandidateFilter;
import org.ldam.candidates.SignRule;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;
import org.ldam.dynamics.Coupling;
import org.ldam.dynamics.Hardware;
import org.ldam.dynamics.Model;
import org.ldam.dynamics.Readout;
import org.ldam.dynamics.Relaxation;
import org.ldam.dynamics.Schedule;
import org.ldam.dynamics.Tracing;
import org.ldam.kernel.Kernel;
import org.ldam.mixtures.Mixer;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Examples;
import org.ldam.patterns.Glyphs;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.Shape;
import org.ldam.score.Score;
import org.ldam.score.Scorer;

/**
 * The paper's third figure: four digits, recovered from mini-batches of examples too noisy to read.
 *
 * @param examples one of each digit, out of the data set
 */
public record DigitsExperiment(List<Pattern> digits, List<Pattern> examples, List<Mixture> mixtures,
        PaperMethod.Result result, Score score) {
    public static final Shape SHAPE = new Shape(Parameter.IMAGE_WIDTH.defaultInt(),
            Parameter.IMAGE_HEIGHT.defaultInt());

    private static final int EXAMPLES = 5000;
    private static final double QUALITY = 0.2;
    private static final int BATCH_SIZE = 10;
    private static final Model MODEL = new Model(4, 4, 0.2, 0.05, Coupling.SQUARED);
    private static final CandidateFilter FILTER = new CandidateFilter(Parameter.ACCEPTANCE.defaultValue(), 0.9,
            SignRule.CLEAR_CORNER);

    public static DigitsExperiment run(long seed, Hardware hardware, Progress progress) {
        List<Pattern> digits = Glyphs.draw("0123", SHAPE);
        List<Pattern> dataSet = new Examples(EXAMPLES, QUALITY, seed).of(digits);
        List<Mixture> mixtures = Mixer.miniBatch(dataSet, BATCH_SIZE).first(Parameter.MIXTURE_COUNT.defaultInt(), seed,
                progress.part(0, 0.01));
        Relaxation relaxation = new Relaxation(MODEL, Schedule.fixed(Parameter.SWEEPS.defaultInt()), Readout.LAST_STATE,
                Tracing.NONE, seed);
        PaperMethod.Result result = new PaperMethod(relaxation, FILTER).run(Kernel.hebbian(digits), mixtures, hardware,
                progress.part(0.01, 1));
        return new DigitsExperiment(digits, new Examples(1, QUALITY, seed).of(digits), mixtures, result,
                Scorer.of(digits).score(result.filtered(), Progress.NONE));
    }
}
