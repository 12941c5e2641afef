/** The hot loop, in whole-number arithmetic that gives the same bits on every back end. */
@NullMarked
package org.ldam.backend;

import org.jspecify.annotations.NullMarked;
