package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;

public interface StringChoicesProvider {
    default List<String> choices(NodeParametersInput input) {
        throw new UnsupportedOperationException();
    }
}
