package dev.halfspace.reformulate;

import dev.halfspace.graph.Affine;
import java.util.Set;

/**
 * A disjunction's term with nonlinear rows, in a lowered program. Where the guard is 0, those rows
 * can be left out without freeing any of the original columns.
 *
 * @param guard 1 where the term is chosen, and else 0
 */
public record CurvedTerm(Affine guard, Set<Integer> rows) {}
