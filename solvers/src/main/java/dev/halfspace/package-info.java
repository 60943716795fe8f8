/** Solving: {@code Halfspace}, its options and its results. */
@NullMarked
package dev.halfspace;

import org.jspecify.annotations.NullMarked;
