package org.ldam.view;

import static org.ldam.view.Words.fact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;
import org.ldam.kernel.Dreaming;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.KernelKind;

/** The views that show eigenvalues. */
final class SpectrumPanels {
    private static final Axis PLACE = Axis.linear("Place in the spectrum, largest first");
    private static final int FEWEST_LEADING = 30;
    /** Eigenvalues further apart than this factor get a logarithmic axis. */
    private static final double WIDE = 50;
    /** Unless the smallest is so far below the largest that it is rounding error. */
    private static final double TOO_WIDE = 1e9;

    private SpectrumPanels() {
    }

    static Panel kernel(Kernel kernel, Progress progress) {
        double[] values = descending(kernel.spectrum(progress).eigenvalues());
        double load = (double) values.length / kernel.length();
        List<Json> facts = new ArrayList<>(List.of(fact("Kind", kernel.kind().word()),
                fact("Size N × N", kernel.length() + " × " + kernel.length()), fact("Rank", values.length),
                fact("Rank / N", load), fact("Trace", Arrays.stream(values).sum()),
                fact("Largest eigenvalue", values[0]), fact("Smallest above zero", values[values.length - 1])));
        kernel.acceptance().ifPresent(threshold -> facts.add(fact("Acceptance threshold", threshold)));
        List<Series> series = List.of(ranked("Eigenvalue", values, 0, values.length));
        if (kernel.kind() != KernelKind.HEBBIAN || load >= 1) {
            return Panels.group("Kernel", List.of(Words.facts(facts),
                    Charts.curves("Spectrum", PLACE, axis(values), series)));
        }
        return Panels.group("Kernel", List.of(Words.facts(facts), Charts.curves("Spectrum", PLACE, axis(values), series,
                Mark.atY("(1 + √(K/N))²", Math.pow(1 + Math.sqrt(load), 2)),
                Mark.atY("(1 − √(K/N))²", Math.pow(1 - Math.sqrt(load), 2))),
                Words.paragraph("The dashed lines are the Marchenko–Pastur edges, between which K unbiased random "
                        + "patterns would have their eigenvalues. One far above means biased or correlated "
                        + "patterns.")));
    }

    static Panel dreaming(double[] before, double[] after, List<Dreaming.Step> steps) {
        List<Panel> parts = new ArrayList<>();
        List<Json> facts = new ArrayList<>(List.of(fact("Rank", after.length)));
        if (!steps.isEmpty()) {
            Dreaming.Step last = steps.get(steps.size() - 1);
            facts.add(fact("Steps", Double.isInfinite(last.step()) ? "exact limit" : Words.number(last.step())));
            facts.add(fact("Distance from the projector, before", steps.get(0).error()));
            facts.add(fact("Distance from the projector, after", last.error()));
        }
        parts.add(Words.facts(facts));
        parts.add(Charts.curves("Spectrum", PLACE, axis(descending(before)),
                List.of(ranked("Before", descending(before), 0, before.length),
                        ranked("After", descending(after), 0, after.length))));
        List<Dreaming.Step> finite = steps.stream().filter(step -> Double.isFinite(step.step())).toList();
        if (finite.size() > 1) {
            parts.add(Charts.curves("Convergence", Axis.logarithmic("1 + step"),
                    Axis.logarithmic("Largest |eigenvalue − 1|"), List.of(Series.line("Distance from the projector",
                            column(finite, step -> 1 + step.step()), column(finite, Dreaming.Step::error)))));
        }
        return Panels.group("Dreaming", parts);
    }

    static Panel estimator(double[] eigenvalues, int rank, double noiseEdge) {
        if (rank < 0 || rank > eigenvalues.length) {
            throw BadInputException.of("A rank of %d does not fit %d eigenvalues.", rank, eigenvalues.length);
        }
        double[] values = descending(eigenvalues);
        List<Json> facts = new ArrayList<>(List.of(fact("Chosen rank", rank), fact("Noise edge", noiseEdge)));
        if (Double.isFinite(noiseEdge)) {
            long above = Arrays.stream(values).filter(c -> c > noiseEdge).count();
            facts.add(fact("Eigenvalues above the edge", Long.toString(above)));
        }
        if (rank > 0 && rank < values.length) {
            facts.add(fact("Last kept / first dropped", values[rank - 1] / values[rank]));
        }
        List<Panel> parts = new ArrayList<>(List.of(Words.facts(facts)));
        int leading = Math.max(FEWEST_LEADING, 2 * rank);
        if (leading < values.length) {
            parts.add(cut("The largest eigenvalues", Arrays.copyOf(values, leading), rank, noiseEdge));
        }
        parts.add(cut("Spectrum of the records", values, rank, noiseEdge));
        return Panels.group("Kernel estimate", parts);
    }

    private static Panel cut(String title, double[] values, int rank, double noiseEdge) {
        return Charts.curves(title, PLACE, axis(values),
                List.of(ranked("Kept", values, 0, rank), ranked("Dropped", values, rank, values.length)),
                Mark.atX("rank " + rank, rank + 0.5), Mark.atY("noise edge", noiseEdge));
    }

    private static Axis axis(double[] descending) {
        double ratio = descending.length == 0 ? 1 : descending[0] / descending[descending.length - 1];
        return ratio > WIDE && ratio < TOO_WIDE ? Axis.logarithmic("Eigenvalue")
                : Axis.linear("Eigenvalue").between(0, Double.NaN);
    }

    private static Series ranked(String name, double[] values, int from, int to) {
        return Series.points(name, IntStream.rangeClosed(from + 1, to).asDoubleStream().toArray(),
                Arrays.copyOfRange(values, from, to));
    }

    private static double[] descending(double[] values) {
        return Arrays.stream(values).map(c -> -c).sorted().map(c -> -c).toArray();
    }

    private static double[] column(List<Dreaming.Step> steps, ToDoubleFunction<Dreaming.Step> value) {
        return steps.stream().mapToDouble(value).toArray();
    }
}
