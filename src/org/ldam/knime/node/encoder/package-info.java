/** The Pattern Encoder node. */
@NullMarked
package org.ldam.knime.node.encoder;

import org.jspecify.annotations.NullMarked;
