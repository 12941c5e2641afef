package org.ldam.view;

import java.util.List;
import java.util.Optional;
import org.ldam.candidates.Filtered;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;
import org.ldam.dynamics.Model;
import org.ldam.dynamics.Outcome;
import org.ldam.kernel.Dreaming;
import org.ldam.kernel.Kernel;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.Shape;
import org.ldam.score.Score;

/** The view of each step of the pipeline, and panels of words. A view that leaves data out says so. */
public final class Panels {
    private Panels() {
    }

    /**
     * A link to a file beside the page.
     *
     * @param file its relative path, with / between folders; never a URL
     */
    public record Link(String text, String file) {
        public Link {
            if (file.isEmpty() || file.startsWith("/")) {
                throw BadInputException.of("The link \"%s\" needs a path relative to the page, not \"%s\".", text,
                        file);
            }
        }
    }

    public static Panel gallery(List<Gallery.Table> tables) {
        return gallery(tables, Progress.NONE);
    }

    /** The first table is the truth. Each row of the others stands beside its best match, of either sign. */
    public static Panel gallery(List<Gallery.Table> tables, Progress progress) {
        return Gallery.panel(tables, progress);
    }

    public static Panel relaxation(Kernel kernel, Model model, List<Outcome> outcomes, List<Pattern> references,
            Optional<Shape> shape, Progress progress) {
        return relaxation(kernel, model, outcomes, Gallery.Table.numbered("references", references, shape), progress);
    }

    /** The references may have no rows. Their shape is the layers' too. */
    public static Panel relaxation(Kernel kernel, Model model, List<Outcome> outcomes, Gallery.Table references,
            Progress progress) {
        return RelaxationPanel.of(kernel, model, outcomes, references, progress);
    }

    /** Takes the eigenvalues before and after, in any order. */
    public static Panel dreaming(double[] before, double[] after, List<Dreaming.Step> steps) {
        return SpectrumPanels.dreaming(before, after, steps);
    }

    /** Takes the eigenvalues in any order; the largest {@code rank} were kept. The edge is NaN if there is none. */
    public static Panel estimator(double[] eigenvalues, int rank, double noiseEdge) {
        return SpectrumPanels.estimator(eigenvalues, rank, noiseEdge);
    }

    public static Panel kernel(Kernel kernel, Progress progress) {
        return SpectrumPanels.kernel(kernel, progress);
    }

    public static Panel filter(Filtered filtered, double threshold) {
        return FilterPanel.of(filtered, threshold);
    }

    public static Panel scorer(Score score, List<Pattern> kept, List<Pattern> truth) {
        return scorer(score, Gallery.Table.numbered("kept", kept, Optional.empty()),
                Gallery.Table.numbered("truth", truth, Optional.empty()));
    }

    /** With the rows' own names on the overlap matrix. */
    public static Panel scorer(Score score, Gallery.Table kept, Gallery.Table truth) {
        return ScorerPanel.of(score, kept, truth);
    }

    public static Panel text(String title, List<String> paragraphs) {
        return Panel.of(title, List.of(Json.block("text").put("paragraphs", paragraphs)));
    }

    public static Panel table(String title, List<String> header, List<List<String>> rows) {
        for (int row = 0; row < rows.size(); row++) {
            if (rows.get(row).size() != header.size()) {
                throw BadInputException.of("Row %d of the table \"%s\" has %d cells, but its header has %d.", row + 1,
                        title, rows.get(row).size(), header.size());
            }
        }
        return Panel.of(title, List.of(Json.block("table").put("header", header).put("rows", rows)));
    }

    public static Panel links(String title, List<Link> links) {
        return Panel.of(title, List.of(Json.block("links").put("links",
                links.stream().map(link -> new Json().put("text", link.text()).put("file", link.file())).toList())));
    }

    /** One panel of several, whose titles become subheadings. Charts that follow each other stand side by side. */
    public static Panel group(String title, List<Panel> parts) {
        return Panel.of(title, parts.stream().flatMap(part -> part.asPart().stream()).toList());
    }
}
