/** What all nodes share: their declaration, their two phases, and their dialogs' ranges. */
@NullMarked
package org.ldam.knime.support;

import org.jspecify.annotations.NullMarked;
