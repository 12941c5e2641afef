/** The Pattern Gallery node. */
@NullMarked
package org.ldam.knime.node.gallery;

import org.jspecify.annotations.NullMarked;
