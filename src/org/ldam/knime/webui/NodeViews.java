package org.ldam.knime.webui;

import java.util.List;
import java.util.function.Function;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.webui.page.Page;
import org.knime.node.DefaultView;
import org.ldam.knime.table.PanelTable;
import org.ldam.view.Panels;

/** A node's view: the shared page, fed with the panel that the node kept when it ran. */
public final class NodeViews {
    private NodeViews() {
    }

    public static Function<DefaultView.RequireViewParameters, DefaultView> of(String description) {
        return view -> view.withoutParameters().description(description).page(NodeViews::page)
                .initialData(data -> data.data(input -> keptPanel()));
    }

    static Page page(Page.RequireFromFileOrString builder) {
        Page.StringSupplier html = org.ldam.view.Page::knime;
        return builder.fromString(html).relativePath("index.html");
    }

    /**
     * The view's own input would give the data of the last node that the factory made, and a pasted copy shares its
     * original's factory. The context names the node whose view this really is.
     */
    private static String keptPanel() {
        NativeNodeContainer node = (NativeNodeContainer) NodeContext.getContext().getNodeContainer();
        PortObject[] kept = ((PortObjectHolder) node.getNodeModel()).getInternalPortObjects();
        return kept == null ? Panels.text("Nothing to show", List.of("Execute the node to fill its view.")).toJson()
                : PanelTable.json((BufferedDataTable) kept[0]);
    }
}
