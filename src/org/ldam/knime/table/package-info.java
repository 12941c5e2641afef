/** Patterns in KNIME's tables. */
@NullMarked
package org.ldam.knime.table;

import org.jspecify.annotations.NullMarked;
