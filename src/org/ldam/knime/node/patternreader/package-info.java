/** The Pattern Reader node. */
@NullMarked
package org.ldam.knime.node.patternreader;

import org.jspecify.annotations.NullMarked;
