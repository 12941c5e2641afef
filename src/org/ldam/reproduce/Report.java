package org.ldam.reproduce;

import java.util.List;
import java.util.Map;
import org.ldam.view.Panel;

/**
 * What a figure's runs show.
 *
 * @param tables what is not among the runs' rows, by file name, each with its header
 */
public record Report(List<Panel> charts, List<Comparison> comparisons, Map<String, List<List<String>>> tables) {
    /** Something that the paper states, and what we measured. */
    public record Comparison(String quantity, String paper, String ours) {
        public List<String> cells() {
            return List.of(quantity, paper, ours);
        }
    }

    public Report {
        charts = List.copyOf(charts);
        comparisons = List.copyOf(comparisons);
        tables = Map.copyOf(tables);
    }
}
