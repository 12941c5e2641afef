package org.ldam.spark;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.ldam.core.BadInputException;
import org.ldam.core.Progress;
import org.ldam.dynamics.BackendChoice;
import org.ldam.methods.Method;
import org.ldam.sweep.Axis;
import org.ldam.sweep.Grid;
import org.ldam.sweep.Sweep;

public class SparkClusterTest {
    private static final Sweep SWEEP = Sweep.plan(Grid.DEFAULTS.with("length=200").with("pattern-count=3")
            .with("mixture-count=4").with("sweeps=10,300,100").settings(), Method.PAPER, 1, 1);

    @Test
    public void theLongestRunGoesFirstAndTheProgressEndsAtOne() {
        List<Integer> order = new ArrayList<>();
        List<Double> shown = new ArrayList<>();
        new SparkCluster().run("local[1]", SWEEP, BackendChoice.AUTO, shown::add,
                result -> order.add(result.run().setting().count(Axis.SWEEPS)));
        assertEquals(300, (int) order.get(0));
        assertEquals(List.of(10, 100, 300), order.stream().sorted().toList());
        assertEquals(1, shown.get(2), 1e-9);
    }

    @Test
    public void aRowThatCannotBeWrittenEndsTheSweepWithItsOwnMessage() {
        BadInputException full = new BadInputException("The disk is full.");
        assertSame(full, assertThrows(BadInputException.class, () -> new SparkCluster().run("local[2]", SWEEP,
                BackendChoice.AUTO, Progress.NONE, result -> {
                    throw full;
                })));
    }
}
