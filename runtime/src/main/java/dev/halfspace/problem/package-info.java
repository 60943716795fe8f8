/** The public face of a problem, and the builder for structure known only at run time. */
@NullMarked
package dev.halfspace.problem;

import org.jspecify.annotations.NullMarked;
