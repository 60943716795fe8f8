/**
 * What seeks points before a search that proves: the feasibility pump and center-cut. It builds on
 * {@code search}, and on none of the packages beside it.
 */
@NullMarked
package dev.halfspace.search.scout;

import org.jspecify.annotations.NullMarked;
