package org.ldam.knime.support;

import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.ldam.core.BadInputException;

/**
 * A node's settings. The names of their fields are the keys in saved workflows: never rename one. Every class carries
 * {@code @LoadDefaultsForAbsentFields}, so that a workflow saved before a setting existed still loads.
 */
public interface Settings extends NodeParameters {
    /** Throws a {@link BadInputException} for a value that is wrong whatever the inputs are. */
    default void check() {
    }

    /** Flow variables and batch runs bypass the dialog's checks, but not this one. */
    @Override
    default void validate() throws InvalidSettingsException {
        try {
            check();
        } catch (BadInputException e) {
            throw new InvalidSettingsException(e.reason(), e);
        }
    }
}
