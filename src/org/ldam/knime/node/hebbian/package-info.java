/** The Hebbian Kernel node. */
@NullMarked
package org.ldam.knime.node.hebbian;

import org.jspecify.annotations.NullMarked;
