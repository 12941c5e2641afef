package org.knime.node;

import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;

public abstract class DefaultNodeFactory extends NodeFactory<NodeModel> {
    protected DefaultNodeFactory(DefaultNode node) {
    }
}
