package org.ldam.testing;

import java.util.List;
import org.ldam.candidates.CandidateFilter;
import org.ldam.core.Progress;
import org.ldam.dynamics.Hardware;
import org.ldam.dynamics.Model;
import org.ldam.dynamics.Readout;
import org.ldam.dynamics.Relaxation;
import org.ldam.dynamics.Schedule;
import org.ldam.dynamics.Tracing;
import org.ldam.kernel.Dreaming;
import org.ldam.kernel.Kernel;
import org.ldam.methods.PaperMethod;
import org.ldam.mixtures.Mixer;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Pattern;
import org.ldam.score.Score;
import org.ldam.score.Scorer;

/** Short ways to set up relaxations. */
public final class Runs {
    private Runs() {
    }

    public static Relaxation of(Model model, int sweeps, Readout readout, long seed) {
        return new Relaxation(model, Schedule.fixed(sweeps), readout, Tracing.NONE, seed);
    }

    public static Kernel dreamed(List<Pattern> patterns) {
        return Dreaming.exact(Kernel.hebbian(patterns), Progress.NONE).kernel();
    }

    public static List<Mixture> mixtures(List<Pattern> patterns, int count, long seed) {
        return Mixer.gaussian(patterns).first(count, seed, Progress.NONE);
    }

    /** The paper's whole pipeline on Gaussian mixtures. */
    public static Score score(Relaxation relaxation, List<Pattern> patterns, int mixtures) {
        return Scorer.of(patterns).score(new PaperMethod(relaxation, CandidateFilter.PAPER).run(
                Kernel.hebbian(patterns), mixtures(patterns, mixtures, relaxation.seed()), Hardware.AUTO, Progress.NONE)
                .filtered(), Progress.NONE);
    }

    /** A pattern from a text of + and -. */
    public static Pattern signs(String text) {
        return Pattern.of(text.length(), i -> text.charAt(i) == '+');
    }
}
