/** The Dreaming node. */
@NullMarked
package org.ldam.knime.node.dreaming;

import org.jspecify.annotations.NullMarked;
