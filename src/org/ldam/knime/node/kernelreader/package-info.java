/** The Kernel Reader node. */
@NullMarked
package org.ldam.knime.node.kernelreader;

import org.jspecify.annotations.NullMarked;
