package org.ldam.inknime;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowMetadata;
import org.knime.shared.workflow.def.AnnotationDataDef;

/** Builds a workflow from its text. workflows/README.md gives the format. */
final class WorkflowText {
    private static final int COLUMN = 140;
    private static final int ROW = 150;
    private static final int MARGIN = 60;

    private final Flow flow;
    private final Map<String, Node> nodes = new HashMap<>();

    private WorkflowText(Flow flow) {
        this.flow = flow;
    }

    static Flow build(String name, Path source) throws IOException {
        JsonObject json = JsonParser.parseString(Files.readString(source)).getAsJsonObject();
        WorkflowText text = new WorkflowText(Flow.create(name));
        Flow flow = text.flow;
        for (JsonElement data : array(json, "data")) {
            Path file = source.resolveSibling(data.getAsString());
            Files.copy(file, Files.createDirectories(flow.folder.resolve("data")).resolve(file.getFileName()));
        }
        flow.manager.setContainerMetadata(WorkflowMetadata.fluentBuilder().withPlainContent().withLastModifiedNow()
                .withDescription(json.get("description").getAsString()).build());
        object(json, "variables").asMap().forEach((key, value) -> flow.variable(variable(key, value)));
        array(json, "nodes").forEach(node -> text.add(node.getAsJsonObject(), object(json, "variables")));
        array(json, "notes").forEach(note -> text.annotate(note.getAsJsonObject()));
        return flow;
    }

    private static JsonArray array(JsonObject json, String key) {
        return json.has(key) ? json.getAsJsonArray(key) : new JsonArray();
    }

    private static JsonObject object(JsonObject json, String key) {
        return json.has(key) ? json.getAsJsonObject(key) : new JsonObject();
    }

    private static FlowVariable variable(String name, JsonElement value) {
        if (value.getAsJsonPrimitive().isString()) {
            return new FlowVariable(name, value.getAsString());
        }
        return value.getAsString().contains(".") ? new FlowVariable(name, value.getAsDouble())
                : new FlowVariable(name, value.getAsInt());
    }

    private void add(JsonObject json, JsonObject variables) {
        Node node = flow.add(json.get("type").getAsString());
        nodes.put(json.get("id").getAsString(), node);
        JsonArray at = json.getAsJsonArray("at");
        node.container().setUIInformation(NodeUIInformation.builder().setNodeLocation(
                MARGIN + (int) (COLUMN * at.get(0).getAsDouble()), (int) (ROW * at.get(1).getAsDouble()), -1, -1)
                        .build());
        AnnotationData label = node.container().getNodeAnnotation().getData().clone();
        label.setText(json.has("label") ? json.get("label").getAsString() : "");
        node.container().getNodeAnnotation().copyFrom(label, false);

        NodeSettings settings = node.settings();
        object(json, "settings").asMap().forEach((key, value) -> {
            if (value.isJsonPrimitive() && value.getAsString().startsWith("$")) {
                String variable = value.getAsString().substring(1);
                SettingsTree.bind(settings, key, variable);
                // The dialog then shows the variable's value, should the user unbind it.
                Optional.ofNullable(variables.get(variable))
                        .ifPresent(first -> SettingsTree.set(settings, key, new Gson().fromJson(first, Object.class)));
            } else {
                SettingsTree.set(settings, key, new Gson().fromJson(value, Object.class));
            }
        });
        NodeSettings model = SettingsTree.child(settings, "model");
        if (json.has("table")) {
            BaseNodeSettings.table(model, json.getAsJsonObject("table"));
        }
        if (json.has("aggregate")) {
            BaseNodeSettings.aggregate(model, json.getAsJsonArray("aggregate"));
        }
        node.load(settings);

        JsonArray inputs = array(json, "inputs");
        IntStream.range(0, inputs.size()).filter(i -> !inputs.get(i).isJsonNull())
                .forEach(i -> node.wire(i, port(inputs.get(i).getAsString())));
        if (json.has("after")) {
            node.wire(-1, port(json.get("after").getAsString()));
        }
    }

    private Port port(String name) {
        String[] parts = name.split(":");
        return Objects.requireNonNull(nodes.get(parts[0]), name)
                .out(parts.length == 1 ? 0 : Integer.parseInt(parts[1]));
    }

    private void annotate(JsonObject json) {
        double[] box = new Gson().fromJson(json.get("box"), double[].class);
        AnnotationData note = new AnnotationData();
        note.setContentType(AnnotationDataDef.ContentTypeEnum.HTML);
        note.setText(String.join(" ", new Gson().fromJson(json.get("text"), String[].class)));
        note.setDimension((int) (COLUMN * box[0]), (int) (ROW * box[1]), (int) (COLUMN * box[2]), (int) (ROW * box[3]));
        note.setBorderSize(2);
        note.setBorderColor(0x7b3294);
        flow.manager.addWorkflowAnnotation(note, -1);
    }
}
