/** The Pattern Decoder node. */
@NullMarked
package org.ldam.knime.node.decoder;

import org.jspecify.annotations.NullMarked;
