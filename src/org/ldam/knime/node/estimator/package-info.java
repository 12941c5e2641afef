/** The Kernel Estimator node. */
@NullMarked
package org.ldam.knime.node.estimator;

import org.jspecify.annotations.NullMarked;
