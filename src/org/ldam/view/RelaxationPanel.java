package org.ldam.view;

import static org.ldam.view.Words.fact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ldam.core.Progress;
import org.ldam.dynamics.Model;
import org.ldam.dynamics.Outcome;
import org.ldam.dynamics.Snapshot;
import org.ldam.kernel.Kernel;
import org.ldam.kernel.Spectrum;
import org.ldam.patterns.Pattern;
import org.ldam.score.Match;

/** The traced mixtures of a relaxation. It stores the states, and the page takes the overlaps from them. */
final class RelaxationPanel {
    private static final String TITLE = "Relaxation";
    private static final int MOST_MIXTURES = 12;
    private static final int MOST_LAYERS = 16;
    private static final int MOST_REFERENCES = 20;
    private static final int MOST_FRAMES = 250;
    /** A further mixture is dropped before the others fall below this many frames. */
    private static final int ENOUGH_FRAMES = 40;
    /** For all the states together: about 4 MB of JSON. */
    private static final long MOST_BITS = 24_000_000;

    private RelaxationPanel() {
    }

    static Panel of(Kernel kernel, Model model, List<Outcome> outcomes, Gallery.Table references, Progress progress) {
        Pattern.requireLength(references.rows(), "reference patterns", kernel.length(), "the kernel");
        Gallery.requireShape(references.shape(), kernel.length());
        Panel facts = Words.facts(List.of(fact("Mixtures", outcomes.size()), fact("Layers L", model.layers()),
                fact("Length N", kernel.length()), fact("Inverse temperature β", model.beta()),
                fact("Repulsion λ", model.lambda()), fact("Field H", model.field()),
                fact("Coupling", model.coupling().name().toLowerCase(Locale.ROOT))));
        List<Outcome> traced = outcomes.stream().filter(outcome -> !outcome.trace().isEmpty()).toList();
        if (traced.isEmpty()) {
            return Panels.group(TITLE, List.of(facts, Words.paragraph("No mixture was traced. To watch the layers "
                    + "move, set the number of traced mixtures above the lowest mixture ID and run again.")));
        }
        int layers = Math.min(MOST_LAYERS, model.layers());
        long affordable = MOST_BITS / ((long) layers * kernel.length());
        int count = (int) Math.min(Math.min(MOST_MIXTURES, traced.size()), Math.max(1, affordable / ENOUGH_FRAMES));
        int frames = (int) Math.max(2, Math.min(MOST_FRAMES, affordable / count));
        Spectrum spectrum = kernel.spectrum(progress.part(0, 0.3));
        List<Json> mixtures = new ArrayList<>();
        for (int m = 0; m < count; m++) {
            progress.report(0.3 + 0.7 * m / count);
            mixtures.add(mixture(traced.get(m), spectrum, model, references, frames, progress));
        }
        List<String> notes = new ArrayList<>();
        int longest = traced.stream().limit(count).mapToInt(outcome -> outcome.trace().size()).max().orElseThrow();
        if (count < traced.size()) {
            notes.add("The first " + count + " of " + traced.size() + " traced mixtures are shown.");
        }
        if (layers < model.layers()) {
            notes.add("The first " + layers + " of " + model.layers() + " layers are shown.");
        }
        if (longest > frames) {
            notes.add("The trace is thinned from " + longest + " records to " + frames + ", least at its start.");
        }
        if (references.rows().size() > MOST_REFERENCES) {
            notes.add("Of " + references.rows().size() + " reference patterns, " + MOST_REFERENCES + " are shown: "
                    + "those where the layers end, then the strongest in the mixture.");
        }
        return Panels.group(TITLE, List.of(facts, Panel.of("", List.of(Json.block("relaxation")
                .put("length", kernel.length()).put("shape", references.shape()).put("mixtures", mixtures)
                .put("note", String.join(" ", notes))))));
    }

    private static Json mixture(Outcome outcome, Spectrum spectrum, Model model, Gallery.Table references, int most,
            Progress progress) {
        int layers = Math.min(MOST_LAYERS, model.layers());
        Pattern mixture = outcome.mixture().state();
        List<Json> frames = new ArrayList<>();
        for (int index : thin(outcome.trace().size(), most)) {
            progress.checkCancelled();
            Snapshot snapshot = outcome.trace().get(index);
            double[] energies = model.energies(spectrum, mixture, snapshot.states());
            frames.add(new Json().put("sweep", snapshot.sweep()).put("states", snapshot.states().subList(0, layers))
                    .put("energies", Arrays.stream(energies, 0, layers).map(e -> e / mixture.length()).toArray())
                    .put("meanEnergy", Arrays.stream(energies).average().orElseThrow() / mixture.length()));
        }
        List<Pattern> ends = outcome.trace().get(outcome.trace().size() - 1).states().subList(0, layers);
        List<Integer> shown = relevant(references.rows(), mixture, ends);
        return new Json().put("id", outcome.mixture().id()).put("state", mixture).put("frames", frames)
                .put("ending", outcome.ending().name())
                .put("referenceNames", shown.stream().map(references.rowNames()::get).toList())
                .put("references", shown.stream().map(references.rows()::get).toList());
    }

    /** Spaced as squares are, because the layers part early. The first and the last are kept. */
    private static int[] thin(int size, int most) {
        if (size <= most) {
            return IntStream.range(0, size).toArray();
        }
        return IntStream.range(0, most)
                .map(i -> i + (int) Math.round((size - most) * Math.pow(i / (most - 1.0), 2))).toArray();
    }

    private static List<Integer> relevant(List<Pattern> references, Pattern mixture, List<Pattern> ends) {
        if (references.isEmpty()) {
            return List.of();
        }
        TreeSet<Integer> chosen = new TreeSet<>();
        ends.forEach(state -> chosen.add(Match.of(state, references).pattern()));
        int[] strengths = references.stream().mapToInt(reference -> Math.abs(reference.dot(mixture))).toArray();
        chosen.addAll(IntStream.range(0, strengths.length).boxed().filter(k -> !chosen.contains(k))
                .sorted(Comparator.comparingInt(k -> -strengths[k])).limit(MOST_REFERENCES - chosen.size()).toList());
        return List.copyOf(chosen);
    }
}
