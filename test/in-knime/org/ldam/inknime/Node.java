package org.ldam.inknime;

import static org.junit.Assert.assertFalse;

import java.util.List;
import java.util.stream.IntStream;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;

/** A node of a {@link Flow}. As a port, it stands for its first output. */
record Node(Flow flow, NodeID id) implements Port {
    private record Output(Node node, int index) implements Port {
    }

    @Override
    public Node node() {
        return this;
    }

    @Override
    public int index() {
        return 0;
    }

    Port out(int index) {
        return new Output(this, index);
    }

    List<Port> outputs() {
        return IntStream.range(0, container().getNrOutPorts() - 1).mapToObj(this::out).toList();
    }

    NativeNodeContainer container() {
        return (NativeNodeContainer) flow.manager.getNodeContainer(id);
    }

    String name() {
        return container().getName();
    }

    Node wire(int input, Port source) {
        flow.manager.addConnection(source.node().id(), source.index() + 1, id, input + 1);
        return this;
    }

    /** The node's whole settings, of which "model" holds the dialog's. */
    NodeSettings settings() {
        NodeSettings settings = new NodeSettings("node");
        Attempt.run(() -> flow.manager.saveNodeSettings(id, settings));
        if (!settings.containsKey("model")) {
            container().getNode().saveModelSettingsTo(settings.addNodeSettings("model"));
        }
        return settings;
    }

    Node load(NodeSettings settings) {
        Attempt.run(() -> flow.manager.loadNodeSettings(id, settings));
        return this;
    }

    /** Takes pairs of a key and a value. */
    Node set(Object... pairs) {
        NodeSettings settings = settings();
        for (int i = 0; i < pairs.length; i += 2) {
            SettingsTree.set(settings, (String) pairs[i], pairs[i + 1]);
        }
        return load(settings);
    }

    /** Lets a flow variable control a setting. */
    Node bind(String key, String variable) {
        NodeSettings settings = settings();
        SettingsTree.bind(settings, key, variable);
        return load(settings);
    }

    boolean executed() {
        return container().getNodeContainerState().isExecuted();
    }

    String message() {
        return container().getNodeMessage().getMessage();
    }

    /** The message with which the node refuses to configure or to run. */
    String refusal() {
        flow.manager.executeAllAndWaitUntilDone();
        assertFalse(name() + " ran", executed());
        return message();
    }

    /** What KNIME hands to the page of the node's view. */
    String viewData() {
        return NodeViewManager.getInstance().getDataServiceManager()
                .callInitialDataService(NodeWrapper.of(container()));
    }

    @Override
    public String toString() {
        return container().getNameWithID() + " is " + container().getNodeContainerState() + ": " + message();
    }
}
