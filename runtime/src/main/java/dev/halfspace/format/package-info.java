/**
 * Model files: AMPL's {@code .nl} and {@code .sol}, OSiL, and GAMS scalar models. {@link
 * dev.halfspace.format.ModelFiles} is the way in. It builds graphs, and has logic lowered before it
 * writes it.
 */
@NullMarked
package dev.halfspace.format;

import org.jspecify.annotations.NullMarked;
