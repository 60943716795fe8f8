/** Finds why a model is infeasible or unbounded, by solving parts of it. Touches the methods. */
@NullMarked
package dev.halfspace.explain;

import org.jspecify.annotations.NullMarked;
