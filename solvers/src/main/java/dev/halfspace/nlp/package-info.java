/**
 * Local solution of smooth continuous programs: a presolve for each solve, and the built-in
 * interior-point method. It touches the graph, its derivatives, {@code linalg}, the options and the
 * budget, and knows nothing of integers.
 */
@NullMarked
package dev.halfspace.nlp;

import org.jspecify.annotations.NullMarked;
