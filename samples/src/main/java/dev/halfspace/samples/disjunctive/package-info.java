/**
 * Disjunctive models with seeded data: the families of Bernal Neira and Grossmann, "Convex
 * mixed-integer nonlinear programs derived from generalized disjunctive programming using cones".
 */
@NullMarked
package dev.halfspace.samples.disjunctive;

import org.jspecify.annotations.NullMarked;
