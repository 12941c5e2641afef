/** The Example Generator node. */
@NullMarked
package org.ldam.knime.node.examplegenerator;

import org.jspecify.annotations.NullMarked;
