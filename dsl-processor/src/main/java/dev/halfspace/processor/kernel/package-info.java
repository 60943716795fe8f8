/**
 * Writes the straight-line code of one pattern: its value, gradient and sparse Hessian. Touches the
 * runtime's graph and its symbolic derivatives, and nothing of the compiler.
 */
@NullMarked
package dev.halfspace.processor.kernel;

import org.jspecify.annotations.NullMarked;
