package org.ldam.knime.node.relaxation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.knime.core.data.DataTableSpec;
import org.ldam.dynamics.Outcome;
import org.ldam.dynamics.Snapshot;
import org.ldam.knime.table.Columns;
import org.ldam.knime.table.Meaning;
import org.ldam.knime.table.TableWriter;
import org.ldam.patterns.Pattern;

/** The two output tables of the relaxation. Layers count from 1. */
final class RelaxationTables {
    private RelaxationTables() {
    }

    static DataTableSpec candidateSpec(Meaning meaning) {
        return new DataTableSpec(Columns.whole(Columns.MIXTURE_ID), Columns.whole(Columns.LAYER), meaning.column(),
                Columns.whole("Sweeps"), Columns.text("Ending"));
    }

    static void writeCandidates(String key, Outcome outcome, TableWriter table) {
        String ending = switch (outcome.ending()) {
            case COMPLETED -> "Completed";
            case STATIONARY -> "Stationary";
            case OSCILLATING -> "Oscillating";
        };
        for (int layer = 1; layer <= outcome.candidates().size(); layer++) {
            table.addAs(key + "_" + layer, List.of(outcome.mixture().id(), layer, outcome.candidates().get(layer - 1),
                    outcome.sweeps(), ending));
        }
    }

    static DataTableSpec traceSpec(Meaning meaning) {
        return new DataTableSpec(Columns.whole(Columns.MIXTURE_ID), Columns.whole("Sweep"),
                Columns.whole(Columns.LAYER), Columns.number("Energy"), Columns.number("Total energy"),
                Columns.numbers("Layer overlaps"), Columns.numbers("Reference overlaps"),
                Columns.number("Best reference overlap"), meaning.column());
    }

    static void writeTrace(String key, Outcome outcome, Function<Snapshot, double[]> energiesOf,
            List<Pattern> references, TableWriter table) {
        for (Snapshot snapshot : outcome.trace()) {
            double[] energies = energiesOf.apply(snapshot);
            double total = Arrays.stream(energies).sum();
            for (int a = 0; a < energies.length; a++) {
                double[] overlaps = snapshot.overlaps(a, references);
                table.addAs(key + "_" + snapshot.sweep() + "_" + (a + 1), List.of(outcome.mixture().id(),
                        snapshot.sweep(), a + 1, energies[a], total, snapshot.layerOverlaps(a),
                        references.isEmpty() ? Optional.empty() : overlaps,
                        Arrays.stream(overlaps).map(Math::abs).max().orElse(Double.NaN), snapshot.states().get(a)));
            }
        }
    }
}
