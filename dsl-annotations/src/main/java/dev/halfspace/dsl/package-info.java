/** The modelling language: the annotations, {@code Algebra} and {@code Oracle}. */
@NullMarked
package dev.halfspace.dsl;

import org.jspecify.annotations.NullMarked;
