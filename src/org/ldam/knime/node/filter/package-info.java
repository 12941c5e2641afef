/** The Candidate Filter node. */
@NullMarked
package org.ldam.knime.node.filter;

import org.jspecify.annotations.NullMarked;
