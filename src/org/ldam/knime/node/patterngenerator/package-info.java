/** The Pattern Generator node. */
@NullMarked
package org.ldam.knime.node.patterngenerator;

import org.jspecify.annotations.NullMarked;
