/**
 * The methods that prove optimality without convexity. Touches the kernel, its searches, the
 * relaxations, the local methods and the engines.
 */
@NullMarked
package dev.halfspace.global;

import org.jspecify.annotations.NullMarked;
