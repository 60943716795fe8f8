/**
 * Values, sparse Jacobians and sparse Hessians of graphs. Touches the graph, and runs the kernels
 * that the processor generates.
 */
@NullMarked
package dev.halfspace.derivative;

import org.jspecify.annotations.NullMarked;
