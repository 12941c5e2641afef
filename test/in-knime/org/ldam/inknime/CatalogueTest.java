package org.ldam.inknime;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.Test;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** What holds for every node. */
public class CatalogueTest {
    private static JsonObject dialog(Node node) {
        JsonObject reply = JsonParser.parseString(NodeDialogManager.getInstance().getDataServiceManager()
                .callInitialDataService(NodeWrapper.of(node.container()))).getAsJsonObject();
        assertTrue(node.name() + ": " + reply, reply.has("result"));
        return reply.getAsJsonObject("result");
    }

    @Test
    public void everyNodeHasItsOwnIconAndADescriptionOfEachPort() throws IOException {
        Set<String> icons = new HashSet<>();
        try (Flow flow = Flow.create()) {
            for (String name : NodeTypes.ours()) {
                NativeNodeContainer node = flow.add(name).container();
                assertTrue(name, node.getIcon().getPath().startsWith("/icons/"));
                try (InputStream icon = node.getIcon().openStream()) {
                    assertTrue(name, icons.add(Arrays.toString(icon.readAllBytes())));
                }
                org.w3c.dom.Element description = node.getXMLDescription();
                assertTrue(name, NodeManual.text(description.getElementsByTagName("intro").item(0)).length() > 100);
                assertEquals(name, node.getNrInPorts() - 1, description.getElementsByTagName("inPort").getLength());
                assertEquals(name, node.getNrOutPorts() - 1, description.getElementsByTagName("outPort").getLength());
            }
        }
        assertEquals(20, icons.size());
    }

    @Test
    public void everySettingHasAWidgetWithATitleAndADescription() {
        try (Flow flow = Flow.create()) {
            for (String name : NodeTypes.ours()) {
                Node node = flow.add(name);
                JsonObject dialog = dialog(node);
                JsonObject widgets = widgets(dialog);
                assertEquals(name, SettingsTree.child(node.settings(), "model").keySet(), widgets.keySet());
                widgets.asMap().forEach((key, widget) -> {
                    assertTrue(name + key, widget.getAsJsonObject().has("title"));
                    assertTrue(name + key, widget.getAsJsonObject().has("description"));
                    assertTrue(name + key, dialog.get("ui_schema").toString().contains("/properties/" + key + '"'));
                });
            }
        }
    }

    /** In the order in which the dialog shows them. */
    private static JsonObject widgets(JsonObject dialog) {
        JsonObject all = dialog.getAsJsonObject("schema").getAsJsonObject("properties").getAsJsonObject("model")
                .getAsJsonObject("properties");
        String layout = dialog.get("ui_schema").toString();
        JsonObject ordered = new JsonObject();
        all.keySet().stream().sorted(Comparator.comparingInt(key -> layout.indexOf("/properties/" + key + '"')))
                .forEach(key -> ordered.add(key, all.get(key)));
        return ordered;
    }

    @Test
    public void relaxationsDialogHasThePapersValuesTheirRangesAndTheWiredColumns() {
        try (Flow flow = Flow.create()) {
            Pipeline pipeline = Pipeline.in(flow);
            JsonObject dialog = dialog(flow.add("L-Layer Relaxation", pipeline.kernel(), pipeline.mixtures()));
            JsonObject values = dialog.getAsJsonObject("data").getAsJsonObject("model");
            assertEquals(List.of(10.0, 2.0, 0.2, 0.1, 5000.0), Stream.of("layers", "beta", "lambda", "field", "sweeps")
                    .map(key -> values.get(key).getAsDouble()).toList());
            assertTrue(dialog.toString().contains("The value must be greater than 0."));
            assertTrue(dialog.get("initialUpdates").toString().contains("\"id\":\"Pattern\""));
        }
    }

    @Test
    public void aWorkflowThatLacksASettingLoadsWithItsDefault() {
        try (Flow flow = Flow.create()) {
            for (String name : NodeTypes.ours()) {
                Node node = flow.add(name);
                String defaults = inForce(node);
                NodeSettings empty = node.settings();
                empty.addNodeSettings("model");
                assertEquals(name, defaults, inForce(node.load(empty)));
            }
        }
    }

    private static String inForce(Node node) {
        NodeSettings model = new NodeSettings("model");
        node.container().getNode().saveModelSettingsTo(model);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Attempt.run(() -> model.saveToXML(out));
        return out.toString(StandardCharsets.UTF_8);
    }

    /** The outer build compares this page with docs/nodes.md. */
    @Test
    public void manualIsWrittenFromTheNodesOwnDescriptions() throws IOException {
        try (Flow flow = Flow.create()) {
            String page = NodeManual.write(NodeTypes.ours().stream().map(flow::add).toList(),
                    node -> widgets(dialog(node)));
            assertTrue(page.contains("| Inverse temperature (β) | `beta` | 2 |"));
            Files.writeString(Application.SCRATCH.resolve("nodes.md"), page);
        }
    }
}
