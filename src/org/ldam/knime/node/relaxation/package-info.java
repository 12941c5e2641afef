/** The L-Layer Relaxation node. */
@NullMarked
package org.ldam.knime.node.relaxation;

import org.jspecify.annotations.NullMarked;
