/** The Kernel to Table node. */
@NullMarked
package org.ldam.knime.node.totable;

import org.jspecify.annotations.NullMarked;
