/** The Reconstruction Scorer node. */
@NullMarked
package org.ldam.knime.node.scorer;

import org.jspecify.annotations.NullMarked;
