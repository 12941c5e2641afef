/** The Pattern Finder node. */
@NullMarked
package org.ldam.knime.node.finder;

import org.jspecify.annotations.NullMarked;
