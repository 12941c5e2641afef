package org.ldam.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.ldam.core.BadInputException;
import org.ldam.core.Numbers;
import org.ldam.core.Parameter;
import org.ldam.core.Progress;

/**
 * A kernel after dreaming, J ← J + ε/(1 + εk)·(J − J²), and how it got there. The step is a polynomial in J, so it
 * moves the eigenvalues alone.
 *
 * @param convergence the start, the end, and at most a thousand evenly spaced steps between them
 */
public record Dreaming(Kernel kernel, List<Step> convergence) {
    private static final int RECORDED_STEPS = 1000;

    /**
     * The spectrum's ends after some steps.
     *
     * @param step k, infinite for the exact limit
     */
    public record Step(double step, double smallest, double largest) {
        static Step of(double step, double[] eigenvalues) {
            DoubleSummaryStatistics ends = Arrays.stream(eigenvalues).summaryStatistics();
            return new Step(step, ends.getMin(), ends.getMax());
        }

        /** The distance from the projector in the operator norm. */
        public double error() {
            return Math.max(Math.abs(smallest - 1), Math.abs(largest - 1));
        }
    }

    public Dreaming {
        convergence = List.copyOf(convergence);
    }

    /** The iteration's limit: the projector on the kernel's span. */
    public static Dreaming exact(Kernel kernel, Progress progress) {
        Spectrum before = kernel.spectrum(progress);
        Spectrum after = before.projector();
        return new Dreaming(dreamed(kernel, after), List.of(Step.of(0, before.eigenvalues()),
                Step.of(Double.POSITIVE_INFINITY, after.eigenvalues())));
    }

    /** The paper's iteration. It needs ε ≤ 1 as well as the paper's bound, ε &lt; 1/(‖C‖ − 1). */
    public static Dreaming iterate(Kernel kernel, double epsilon, int steps, Progress progress) {
        Parameter.DREAM_STRENGTH.check(epsilon);
        Parameter.DREAM_STEPS.check(steps);
        Spectrum before = kernel.spectrum(progress.part(0, 0.5));
        double norm = before.largestEigenvalue();
        if (epsilon * (norm - 1) >= 1) {
            throw BadInputException.of("%s is %s, but this kernel's largest eigenvalue is %s, so dreaming would "
                    + "diverge. Set it below %s, or use the exact limit.", Parameter.DREAM_STRENGTH.title(),
                    Numbers.text(epsilon), Numbers.text(norm), Numbers.text(1 / (norm - 1)));
        }
        double[] c = before.eigenvalues();
        List<Step> convergence = new ArrayList<>(List.of(Step.of(0, c)));
        int stride = (steps + RECORDED_STEPS - 1) / RECORDED_STEPS;
        for (int k = 0; k < steps; k++) {
            double rate = epsilon / (1 + epsilon * k);
            for (int j = 0; j < c.length; j++) {
                c[j] += rate * (c[j] - c[j] * c[j]);
            }
            if ((k + 1) % stride == 0 || k + 1 == steps) {
                convergence.add(Step.of(k + 1, c));
                progress.report(0.5 + 0.5 * k / steps);
            }
        }
        return new Dreaming(dreamed(kernel, before.withEigenvalues(c)), convergence);
    }

    private static Kernel dreamed(Kernel source, Spectrum spectrum) {
        Kernel dreamed = Kernel.of(KernelKind.DREAMED, spectrum);
        return source.acceptance().isPresent() ? dreamed.withAcceptance(source.acceptance().getAsDouble()) : dreamed;
    }
}
