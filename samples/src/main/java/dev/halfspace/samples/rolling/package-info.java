/** A model that is solved again and again from code, as its data and its decisions change. */
@NullMarked
package dev.halfspace.samples.rolling;

import org.jspecify.annotations.NullMarked;
