/** The named methods, each a choice of parts, and the run of one solve from problem to result. */
@NullMarked
package dev.halfspace.method;

import org.jspecify.annotations.NullMarked;
