package org.ldam.inknime;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.After;
import org.junit.Test;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.webui.node.NodePortWrapper;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.view.NodeViewManager;
import org.ldam.knime.table.Columns;

/** Leaves each view's page and data, as KNIME serves them, for the outer build to show in a browser. */
public class ViewsTest {
    private static final String NAME = "</script><script>alert(1)</script>";

    private final Flow flow = Flow.create();

    @After
    public void close() {
        flow.close();
    }

    private static void leave(String name, org.knime.core.webui.page.Page page, String data) throws IOException {
        assertTrue(name + ": " + data, JsonParser.parseString(data).getAsJsonObject().get("result").isJsonObject());
        Path folder = Files.createDirectories(Application.SCRATCH.resolve("views"));
        Files.writeString(folder.resolve(name + ".json"), data);
        try (InputStream html = page.getInputStream()) {
            Files.copy(html, folder.resolve(name + ".html"), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    @Test
    public void everyViewHasAPageAndData() throws IOException {
        Pipeline nodes = Pipeline.in(flow);
        nodes.patterns().set("kind", "CHARACTERS", "characters", "0123", "width", 26, "height", 29);
        nodes.relaxation().set("layers", 4, "beta", 4, "field", 0.05);
        nodes.filter().set("duplicateOverlap", 0.9);
        Node records = flow.add("Example Generator", nodes.patterns()).set("examples", 50);
        Node gallery = flow.add("Pattern Gallery", nodes.patterns(), nodes.filter());
        flow.add("Kernel Estimator", records);
        flow.add("Pattern Finder", records);
        flow.add("Parameter Sweep", flow.table(new DataTableSpec(Columns.number("beta"), Columns.whole("sweeps")),
                List.of(List.of(1.0, 20), List.of(3.0, 20))), nodes.kernel());
        Files.writeString(flow.folder.resolve("p.csv"), "name,a,b,c\n" + NAME + ",1,0,1\nother,0,0,1\n");
        flow.add("Pattern Reader").set("path", "p.csv");
        flow.run();
        assertTrue(gallery.viewData().contains("Row0"));
        for (Node node : flow.nodes()) {
            if (NodeViewManager.hasNodeView(node.container())) {
                leave(node.name(), NodeViewManager.getInstance().getPageResourceManager()
                        .getPage(NodeWrapper.of(node.container())), node.viewData());
            }
        }
        NodePortWrapper port = NodePortWrapper.of(nodes.kernel().container(), 1, 1);
        leave("Kernel port", PortViewManager.getInstance().getPageResourceManager().getPage(port),
                PortViewManager.getInstance().getDataServiceManager().callInitialDataService(port));
    }

    @Test
    public void aPastedCopyDoesNotTakeOverItsOriginalsView() {
        Pipeline nodes = Pipeline.in(flow);
        Node reference = flow.add("Dreaming", nodes.kernel());
        NodeID pasted = flow.manager.copyFromAndPasteHere(flow.manager,
                WorkflowCopyContent.builder().setNodeIDs(nodes.dreaming().id()).build()).getNodeIDs()[0];
        Node copy = new Node(flow, pasted).wire(0, nodes.kernel()).set("method", "ITERATION");
        flow.run();
        assertEquals(reference.viewData(), nodes.dreaming().viewData());
        assertNotEquals(reference.viewData(), copy.viewData());
    }
}
