package org.ldam.inknime;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.ldam.knime.table.Meaning;
import org.ldam.patterns.Pattern;

/** A real workflow in a folder of its own. */
final class Flow implements AutoCloseable {
    final Path folder;
    final WorkflowManager manager;

    private Flow(Path folder, WorkflowManager manager) {
        this.folder = folder;
        this.manager = manager;
    }

    static Flow create() {
        return create("workflow");
    }

    static Flow create(String name) {
        Path folder = Attempt.get(() -> Files.createDirectory(temporaryFolder().resolve(name)));
        return new Flow(folder, WorkflowManager.ROOT.createAndAddProject(name,
                new WorkflowCreationHelper(WorkflowContextV2.forTemporaryWorkflow(folder, null))));
    }

    static Path temporaryFolder() {
        return Attempt.get(() -> Files.createTempDirectory(Application.SCRATCH, "flow"));
    }

    /** Fails on any error in loading, such as a missing node or setting. */
    static Flow open(Path folder) {
        WorkflowPersistor.WorkflowLoadResult result = Attempt.get(() -> WorkflowManager.loadProject(folder.toFile(),
                new ExecutionMonitor(), new WorkflowLoadHelper(WorkflowContextV2.forTemporaryWorkflow(folder, null))));
        assertFalse(result.getFilteredError("", WorkflowPersistor.LoadResultEntry.LoadResultEntryType.Warning),
                result.hasErrors() || !result.getMissingNodes().isEmpty());
        return new Flow(folder, result.getWorkflowManager());
    }

    /** Adds a node, and wires its first inputs in order. */
    Node add(String type, Port... inputs) {
        Node node = new Node(this, manager.createAndAddNode(NodeTypes.factory(type)));
        for (int i = 0; i < inputs.length; i++) {
            node.wire(i, inputs[i]);
        }
        return node;
    }

    /** A node that puts out the given table. */
    Node table(DataTableSpec spec, List<? extends List<?>> rows) {
        return new Node(this, manager.createAndAddNode(new TableSource(spec, rows)));
    }

    Node patterns(List<Pattern> patterns) {
        return table(new DataTableSpec(Meaning.UNKNOWN.column()), patterns.stream().map(List::of).toList());
    }

    void variable(FlowVariable variable) {
        manager.addWorkflowVariables(false, variable);
    }

    List<Node> nodes() {
        return manager.getNodeContainers().stream().map(container -> new Node(this, container.getID())).toList();
    }

    /** Executes everything, and fails unless every node ran. */
    Flow run() {
        manager.executeAllAndWaitUntilDone();
        assertTrue(nodes().stream().filter(node -> !node.executed()).map(Node::toString)
                .collect(Collectors.joining("\n")), nodes().stream().allMatch(Node::executed));
        return this;
    }

    void save() {
        Attempt.run(() -> manager.save(folder.toFile(), new ExecutionMonitor(), true));
    }

    @Override
    public void close() {
        WorkflowManager.ROOT.removeProject(manager.getID());
    }
}
