/** The kernel's port type. */
@NullMarked
package org.ldam.knime.port;

import org.jspecify.annotations.NullMarked;
