/** The Pattern Matcher node. */
@NullMarked
package org.ldam.knime.node.matcher;

import org.jspecify.annotations.NullMarked;
