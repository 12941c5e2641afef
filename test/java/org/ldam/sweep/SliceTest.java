package org.ldam.sweep;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.Test;
import org.ldam.methods.Method;
import org.ldam.reproduce.SweepCharts;
import org.ldam.view.Panel;

public class SliceTest {
    private static Result row(double beta, double field, double quality) {
        return new Result(new Run(Setting.of(Map.of(Axis.BETA, beta, Axis.FIELD, field)), Method.PAPER, 1, 1),
                Map.of(Column.QUALITY.name(), quality), List.of());
    }

    @Test
    public void aMeanLeavesOutUndefinedCellsAndRanksLastWithoutAny() {
        Slice rows = new Slice(List.of(row(1, 0, Double.NaN), row(2, 0, 0.2), row(2, 0, Double.NaN), row(2, 0, 0.6),
                row(3, 0, 0.5)));
        assertEquals(0.4, rows.where(Axis.BETA, 2).mean(Column.QUALITY), 1e-12);
        assertEquals(Math.sqrt(0.08), rows.where(Axis.BETA, 2).deviation(Column.QUALITY), 1e-12);
        assertEquals(List.of("beta=3", "beta=2", "beta=1"), rows.ranked(rows.varied(), Column.QUALITY).stream()
                .map(slice -> slice.label(rows.varied())).toList());
    }

    @Test
    public void settingsThatFormNoGridAreDrawnAsPoints() {
        List<Panel> panels = SweepCharts.of(new Slice(List.of(row(1, 0.1, 0.3), row(2, 0.3, 0.4), row(3, 0.2, 0.5))),
                Column.QUALITY);
        assertFalse(panels.toString(), panels.stream().anyMatch(panel -> panel.toJson().contains("heatMap")));
        assertTrue(panels.get(0).toJson().contains("\"x\":[0.1,0.3,0.2],\"y\":[0.3,0.4,0.5]"));
    }

    @Test
    public void aHistogramSurvivesInACellAndPoolsOverRows() {
        String cell = Histogram.of(DoubleStream.of(0, 0.57, 0.574, 1)).toString();
        assertEquals("0:1 0.57:2 0.995:1", cell);
        Run run = row(1, 0, 0).run();
        List<Result> rows = List.of(cell, "", "0:1").stream()
                .map(text -> new Result(run, Map.of(Column.KEPT_OVERLAPS.name(), text), List.of())).toList();
        assertArrayEquals(new double[] {0.0025, 0.0025, 0.5725, 0.5725, 0.9975},
                Histogram.pooled(rows, Column.KEPT_OVERLAPS).values(), 1e-12);
    }
}
