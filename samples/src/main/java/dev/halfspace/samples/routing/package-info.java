/**
 * Vehicle routing with time windows in the four forms of Harwood, Gambella, Trenev, Simonetto,
 * Bernal and Greenberg, "Formulating and solving routing problems on quantum computers", with their
 * two examples.
 */
@NullMarked
package dev.halfspace.samples.routing;

import org.jspecify.annotations.NullMarked;
