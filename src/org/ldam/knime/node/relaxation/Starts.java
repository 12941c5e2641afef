package org.ldam.knime.node.relaxation;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.knime.core.node.BufferedDataTable;
import org.ldam.core.Progress;
import org.ldam.dynamics.Start;
import org.ldam.knime.table.Columns;
import org.ldam.knime.table.Rows;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Pattern;

/** Pairs each mixture with its rows of the table of starting states. */
final class Starts {
    private Starts() {
    }

    static List<Start> match(List<Mixture> mixtures, BufferedDataTable table, List<Pattern> states, int layers,
            Progress progress) {
        Optional<List<Integer>> ids = Rows.wholeNumbers(table, Columns.MIXTURE_ID, progress);
        Optional<List<Integer>> order = Rows.wholeNumbers(table, Columns.LAYER, progress);
        Map<Integer, List<Pattern>> byId = IntStream.range(0, states.size()).boxed()
                .sorted(Comparator.comparing(row -> order.map(values -> values.get(row)).orElse(0)))
                .collect(Collectors.groupingBy(row -> ids.map(values -> values.get(row)).orElse(0),
                        Collectors.mapping(states::get, Collectors.toList())));
        return mixtures.stream().map(mixture -> {
            List<Pattern> own = byId.getOrDefault(ids.isPresent() ? mixture.id() : 0, List.of());
            return new Start(mixture, own.size() == 1 ? Collections.nCopies(layers, own.get(0)) : own);
        }).toList();
    }
}
