/** Whole methods and experiments, put together from the stages. */
@NullMarked
package org.ldam.methods;

import org.jspecify.annotations.NullMarked;
