/**
 * The proofs that a model is unbounded: along a ray, or towards a pole. Touches the kernel and the
 * LP engine.
 */
@NullMarked
package dev.halfspace.unbounded;

import org.jspecify.annotations.NullMarked;
