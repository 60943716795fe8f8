/** Values, sparse Jacobians and sparse Hessians of graphs. Touches the graph alone. */
@NullMarked
package dev.halfspace.derivative;

import org.jspecify.annotations.NullMarked;
