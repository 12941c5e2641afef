/** The Parameter Sweep node. */
@NullMarked
package org.ldam.knime.node.sweep;

import org.jspecify.annotations.NullMarked;
