package org.ldam.inknime;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.Test;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.webui.node.view.NodeViewManager;
import org.ldam.knime.port.KernelPortObject;

/** What users stored. test/resources/released holds the workflows of each release, and is only ever added to. */
public class SavedWorkTest {
    private static final Path RELEASED = Application.PROJECT.resolve("test/resources/released");

    private static Map<String, List<Object>> results(Flow flow) {
        Map<String, List<Object>> results = new TreeMap<>();
        for (Node node : flow.nodes()) {
            List<Object> own = new ArrayList<>(node.outputs().stream().map(Port::contents).toList());
            if (NodeViewManager.hasNodeView(node.container())) {
                own.add(node.viewData());
            }
            results.put(node.id().getIndex() + " " + node.name(), own);
        }
        return results;
    }

    @Test
    public void everyNodeSurvivesSaveCloseAndReloadWithItsResults() throws IOException {
        Map<String, List<Object>> before;
        Path folder;
        try (Flow flow = WorkflowText.build("every-node", RELEASED.resolve("source/every-node.json")).run()) {
            assertTrue(flow.nodes().stream().map(Node::name).toList().containsAll(NodeTypes.ours()));
            before = results(flow);
            flow.save();
            folder = flow.folder;
        }
        try (Flow flow = Flow.open(folder)) {
            assertTrue(flow.nodes().stream().allMatch(Node::executed));
            results(flow).forEach((node, after) -> assertEquals(node, before.get(node), after));
        }
    }

    @Test
    public void releasedWorkflowsOpenWholeAndRunToTheirStoredPatterns() throws IOException {
        List<Path> archives = WorkflowArchive.list(RELEASED, "every-node-executed.knwf");
        assertFalse(archives.isEmpty());
        for (Path executed : archives) {
            try (Flow stored = WorkflowArchive.open(executed);
                    Flow fresh = WorkflowArchive.open(executed.resolveSibling("every-node.knwf"))) {
                assertTrue(stored.nodes().stream().allMatch(Node::executed));
                results(stored).forEach((node, kept) -> assertFalse(node, kept.toString().contains("internalError")));
                fresh.run();
                for (int n = 0; n < stored.nodes().size(); n++) {
                    assertSameResults(stored.nodes().get(n), fresh.nodes().get(n));
                }
            }
        }
    }

    /** A later release may add columns, and may change a number in its last digits. */
    private static void assertSameResults(Node stored, Node fresh) {
        for (Port port : stored.outputs()) {
            Port now = fresh.out(port.index());
            if (port.object() instanceof KernelPortObject) {
                assertArrayEquals(stored.name(), port.kernel().row(0), now.kernel().row(0), 1e-9);
            } else {
                assertTrue(stored.name(), now.columnNames().containsAll(port.columnNames()));
                if (port.columnNames().contains("Pattern")) {
                    assertEquals(stored.name(), port.patterns(), now.patterns());
                }
            }
        }
    }

    @Test
    public void shippedWorkflowsOpenWithNoMissingNodeAndFlowFromLeftToRight() throws IOException {
        List<Path> archives = WorkflowArchive.list(Application.PROJECT.resolve("workflows"), ".knwf");
        assertFalse(archives.isEmpty());
        for (Path archive : archives) {
            try (Flow flow = WorkflowArchive.open(archive)) {
                Function<NodeID, int[]> place = id -> flow.manager.getNodeContainer(id).getUIInformation().getBounds();
                flow.manager.getConnectionContainers().forEach(wire -> assertTrue(archive + " " + wire,
                        place.apply(wire.getSource())[0] < place.apply(wire.getDest())[0]));
                assertEquals(archive.toString(), flow.nodes().size(), flow.nodes().stream()
                        .map(node -> Arrays.toString(place.apply(node.id()))).distinct().count());
                assertFalse(flow.manager.getWorkflowAnnotations().isEmpty());
            }
        }
    }
}
