/** Exact steps from program to program that remove logic and kinks. Touches the analysis. */
@NullMarked
package dev.halfspace.reformulate;

import org.jspecify.annotations.NullMarked;
