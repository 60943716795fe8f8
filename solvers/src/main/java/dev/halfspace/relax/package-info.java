/**
 * Linear relaxations that hold whatever the curvature, and the bound tightening that stands on
 * them. Touches the graph, its analysis and the LP engine.
 */
@NullMarked
package dev.halfspace.relax;

import org.jspecify.annotations.NullMarked;
