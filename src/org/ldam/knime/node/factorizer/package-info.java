/** The Kernel Factorizer node. */
@NullMarked
package org.ldam.knime.node.factorizer;

import org.jspecify.annotations.NullMarked;
