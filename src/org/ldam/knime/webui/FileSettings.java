package org.ldam.knime.webui;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.util.FileUtil;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.LocalFileReaderWidget;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.ldam.core.BadInputException;
import org.ldam.io.TextLayout;
import org.ldam.knime.support.Settings;

/** The settings of a node that reads a file. */
public abstract class FileSettings implements Settings {
    @Widget(title = "File", description = "The path to read. A relative one starts at the workflow's folder, so that "
            + "data/x.csv travels with the workflow. A knime:// address of a local file works too.")
    @LocalFileReaderWidget
    String path = "";

    @Widget(title = "Header", advanced = true, description = "Whether a text file has a row of column names.")
    @ValueSwitchWidget
    TextLayout.Choice header = TextLayout.Choice.AUTO;

    @Widget(title = "Row names", advanced = true, description = "Whether its first column names the rows.")
    @ValueSwitchWidget
    TextLayout.Choice rowNames = TextLayout.Choice.AUTO;

    @Widget(title = "Delimiter", advanced = true, description = "What stands between its cells.")
    TextLayout.Delimiter delimiter = TextLayout.Delimiter.AUTO;

    public TextLayout layout() {
        return new TextLayout(header, rowNames, delimiter);
    }

    public void requireFile() {
        if (path.isBlank()) {
            throw new BadInputException("No file is chosen. Open the dialog and choose one.");
        }
    }

    /** The file, as seen from the node that is running. */
    public Path file() {
        try {
            if (path.startsWith("knime://") || path.startsWith("file:")) {
                return Optional.ofNullable(FileUtil.resolveToPath(FileUtil.toURL(path))).orElseThrow(
                        () -> BadInputException.of("%s is not on this machine. Copy it here first.", path));
            }
            Path given = Path.of(path);
            return given.isAbsolute() ? given : NodeContext.getContext().getWorkflowManager().getContextV2()
                    .getExecutorInfo().getLocalWorkflowPath().resolve(given);
        } catch (IOException | URISyntaxException | InvalidPathException e) {
            throw new BadInputException(path + " is not a path that can be read: " + e.getMessage(), e);
        }
    }
}
