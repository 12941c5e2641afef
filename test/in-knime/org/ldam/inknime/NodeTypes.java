package org.ldam.inknime;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Platform;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.workflow.FileNativeNodeContainerPersistor;

/** Node factories by the names that users see. */
final class NodeTypes {
    private static final Map<String, String> KNIME_BASE = Map.ofEntries(
            Map.entry("CSV Reader", "io.filehandling.csv.reader.CSVTableReader"),
            Map.entry("CSV Writer", "io.filehandling.csv.writer.CSVWriter2"),
            Map.entry("Table Creator", "io.tablecreator.TableCreator2"),
            Map.entry("Cross Joiner", "preproc.crossjoin.CrossJoiner"),
            Map.entry("GroupBy", "preproc.groupby.GroupBy"),
            Map.entry("Sorter", "preproc.sorter.Sorter"),
            Map.entry("Chunk Loop Start", "meta.looper.chunk.LoopStartChunk"),
            Map.entry("Top k Row Filter", "preproc.topk.TopKSelector"),
            Map.entry("Interval Loop Start", "meta.looper.LoopStartIntervalDynamic"),
            Map.entry("Table Row to Variable Loop Start", "meta.looper.variable.start.LoopStartVariable3"),
            Map.entry("Variable to Table Column", "flowvariable.appendvariabletotable4.AppendVariableToTable4"),
            Map.entry("Loop End", "meta.looper.LoopEndDynamic"));

    /** What plugin.xml registers, as KNIME read it. */
    private static final Map<String, String> OURS = Arrays.stream(Platform.getExtensionRegistry()
            .getConfigurationElementsFor("org.knime.workbench.repository.nodes"))
            .filter(element -> "org.ldam.knime".equals(element.getContributor().getName()))
            .map(element -> element.getAttribute("factory-class"))
            .collect(Collectors.toMap(factory -> load(factory).getNodeName(), factory -> factory, (a, b) -> a,
                    LinkedHashMap::new));

    private NodeTypes() {
    }

    /** In the order of plugin.xml. */
    static List<String> ours() {
        return List.copyOf(OURS.keySet());
    }

    static NodeFactory<?> factory(String name) {
        return load(OURS.containsKey(name) ? OURS.get(name)
                : "org.knime.base.node." + Objects.requireNonNull(KNIME_BASE.get(name), name) + "NodeFactory");
    }

    private static NodeFactory<?> load(String factory) {
        return Attempt.get(() -> FileNativeNodeContainerPersistor.loadNodeFactory(factory));
    }
}
