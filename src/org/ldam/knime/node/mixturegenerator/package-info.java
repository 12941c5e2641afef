/** The Mixture Generator node. */
@NullMarked
package org.ldam.knime.node.mixturegenerator;

import org.jspecify.annotations.NullMarked;
