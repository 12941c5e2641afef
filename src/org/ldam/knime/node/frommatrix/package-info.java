/** The Kernel from Matrix node. */
@NullMarked
package org.ldam.knime.node.frommatrix;

import org.jspecify.annotations.NullMarked;
