package org.ldam.inknime;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.After;
import org.junit.Test;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.workflow.FlowVariable;
import org.ldam.knime.table.Columns;
import org.ldam.knime.table.Rows;
import org.ldam.patterns.Pattern;

/** Loops, flow variables, nodes that run at once, and cancels. */
public class ExecutionTest {
    private final Flow flow = Flow.create();
    private final Pipeline nodes = Pipeline.in(flow);

    @After
    public void close() {
        flow.close();
    }

    @Test
    public void rowWiseNodesGiveTheSameRowsInsideAChunkLoop() {
        Node columns = flow.add("Pattern Decoder", nodes.mixtures()).set("keepColumns", false);
        List<Map.Entry<Port, Function<Port, Node>>> cases = List.of(
                Map.entry(nodes.mixtures(), in -> Pipeline.relaxation(flow, nodes.kernel(), in)),
                Map.entry(nodes.mixtures(), in -> flow.add("Example Generator", in).set("examples", 2)),
                Map.entry(nodes.mixtures(), in -> flow.add("Pattern Matcher", in, nodes.patterns())),
                Map.entry(nodes.mixtures(), in -> flow.add("Pattern Decoder", in)),
                Map.entry(columns, in -> flow.add("Pattern Encoder", in)));
        for (Map.Entry<Port, Function<Port, Node>> example : cases) {
            Node outside = example.getValue().apply(example.getKey());
            Node inside = flow.add("Loop End", example.getValue().apply(
                    flow.add("Chunk Loop Start", example.getKey()).set("nrRowsPerChunk", 5)))
                    .set("addIterationColumn", false);
            flow.run();
            assertEquals(outside.name(), outside.rows().stream().map(Rows::cells).toList(),
                    inside.rows().stream().map(Rows::cells).toList());
        }
    }

    @Test
    public void flowVariablesOfABatchRunsTypesDriveTheSettings() {
        flow.run();
        List<Pattern> before = nodes.relaxation().patterns();
        flow.variable(new FlowVariable("seed", (int) Pipeline.SEED));
        flow.variable(new FlowVariable("beta", 2.0));
        flow.variable(new FlowVariable("coupling", "SQUARED"));
        Node driven = Pipeline.relaxation(flow, nodes.kernel(), nodes.mixtures())
                .set("seed", 99, "beta", 9, "coupling", "LINEAR")
                .bind("seed", "seed").bind("beta", "beta").bind("coupling", "coupling");
        flow.run();
        assertEquals(before, driven.patterns());
    }

    @Test
    public void nodesThatRunAtOnceGiveWhatEachGivesAlone() {
        List<Node> rivals = IntStream.range(0, 4).mapToObj(seed -> Pipeline.relaxation(flow,
                seed % 2 == 0 ? nodes.kernel() : nodes.dreaming(), nodes.mixtures()).set("seed", seed, "sweeps", 3000))
                .toList();
        List<List<Pattern>> alone = new ArrayList<>();
        for (Node rival : rivals) {
            flow.manager.executeUpToHere(rival.id());
            Attempt.run(() -> flow.manager.waitWhileInExecution(0, TimeUnit.SECONDS));
            alone.add(rival.patterns());
        }
        rivals.forEach(rival -> flow.manager.resetAndConfigureNode(rival.id()));
        flow.run();
        assertEquals(alone, rivals.stream().map(Port::patterns).toList());
        assertEquals(4, alone.stream().distinct().count());
    }

    /** The waits are printed and not judged, because a busy machine would fail the test. */
    @Test
    public void cancelEndsEachEndlessNodeAndLeavesNoThread() throws InterruptedException {
        Node crowded = flow.add("Hebbian Kernel", flow.add("Pattern Generator")
                .set("patternCount", 150, "length", 400));
        Node settings = flow.table(new DataTableSpec(Columns.whole("sweeps")), List.of(List.of(1_000_000_000)));
        flow.run();
        List<Node> endless = List.of(
                Pipeline.relaxation(flow, nodes.kernel(), nodes.mixtures())
                        .set("sweeps", 1_000_000_000, "tracedMixtures", 0),
                flow.add("Kernel Factorizer", crowded).set("maxSteps", 1_000_000_000),
                flow.add("Pattern Finder").wire(1, crowded),
                flow.add("Parameter Sweep", settings),
                flow.add("Pattern Generator").set("patternCount", 10_000_000, "length", 100_000),
                flow.add("Example Generator", nodes.patterns()).set("examples", 10_000_000),
                flow.add("Mixture Generator", nodes.patterns()).set("mixtureCount", 10_000_000));
        for (Node node : endless) {
            flow.manager.executeUpToHere(node.id());
            Thread.sleep(500);
            long start = System.nanoTime();
            flow.manager.cancelExecution(node.container());
            assertTrue(node.name(), flow.manager.waitWhileInExecution(2, TimeUnit.MINUTES));
            System.out.println(node.name() + " answered a cancel in " + (System.nanoTime() - start) / 1_000_000
                    + " ms");
            assertFalse(node.name(), node.executed());
            assertFalse(Thread.getAllStackTraces().keySet().stream().anyMatch(t -> t.getName().startsWith("ldam-")));
        }
    }
}
