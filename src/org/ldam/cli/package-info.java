/** The command line: a thin shell round the engine. */
@NullMarked
package org.ldam.cli;

import org.jspecify.annotations.NullMarked;
