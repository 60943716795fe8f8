/** Methods that work on disjunctions and ordered choices. Touches the kernel and its parts. */
@NullMarked
package dev.halfspace.logic;

import org.jspecify.annotations.NullMarked;
