package org.ldam.methods;

import java.util.List;
import org.ldam.candidates.CandidateFilter;
import org.ldam.candidates.Filtered;
import org.ldam.core.Progress;
import org.ldam.dynamics.Hardware;
import org.ldam.dynamics.Relaxation;
import org.ldam.dynamics.Relaxed;
import org.ldam.kernel.Dreaming;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.Spectrum;
import org.ldam.mixtures.Mixture;

/** The paper's pipeline: relax on J from each mixture, then filter the layers with the fully dreamed J. */
public record PaperMethod(Relaxation relaxation, CandidateFilter filter) {
    /** What the two steps gave. */
    public record Result(Relaxed relaxed, Filtered filtered) {
    }

    public Result run(Kernel kernel, List<Mixture> mixtures, Hardware hardware, Progress progress) {
        Spectrum projector = Dreaming.exact(kernel, progress.part(0, 0.01)).kernel().spectrum(Progress.NONE);
        Relaxed relaxed = relaxation.run(kernel, mixtures, hardware, progress.part(0.01, 0.99));
        return new Result(relaxed, filter.apply(relaxed.candidates(), projector, progress.part(0.99, 1)));
    }
}
