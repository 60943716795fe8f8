/**
 * A branch and bound in Java for small linear masters, whose nodes cost far less than SCIP's. It
 * uses only the engines' interfaces, and each of its bounds is worked out again from the rows.
 */
@NullMarked
package dev.halfspace.engine.light;

import org.jspecify.annotations.NullMarked;
