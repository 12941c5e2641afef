package org.ldam.knime.node.kernelreader;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.ldam.knime.support.KindChoice;
import org.ldam.knime.table.Meaning;
import org.ldam.knime.webui.FileSettings;

@LoadDefaultsForAbsentFields
final class KernelReaderSettings extends FileSettings {
    @Widget(title = "Kind", description = "What the matrix is.")
    @ValueSwitchWidget
    KindChoice kind = KindChoice.HEBBIAN;

    @Widget(title = "Image width", description = "If the patterns are images, give their width so that views can "
            + "draw them. Otherwise leave 0.")
    int width;

    @Override
    public void check() {
        Meaning.UNKNOWN.withWidth(width);
    }
}
