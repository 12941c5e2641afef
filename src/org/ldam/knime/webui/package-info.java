/** Everything that needs KNIME's internal web UI classes: views, and the file chooser. */
@NullMarked
package org.ldam.knime.webui;

import org.jspecify.annotations.NullMarked;
