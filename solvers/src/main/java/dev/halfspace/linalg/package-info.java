/** Sparse symmetric linear algebra on primitive arrays. It touches nothing else in the project. */
@NullMarked
package dev.halfspace.linalg;

import org.jspecify.annotations.NullMarked;
