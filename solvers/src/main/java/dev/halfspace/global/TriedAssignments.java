package dev.halfspace.global;

import dev.halfspace.kernel.Task;
import dev.halfspace.search.Assignment;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The assignments that the master no longer sees, and the bound that holds for all of them. */
final class TriedAssignments {
  /** An assignment whose search ran out of its share of the time. */
  private record Open(Task fixed, double bound) {}

  private final Set<Assignment> tried = new HashSet<>();
  private final List<Open> open = new ArrayList<>();
  private double closedBound = Double.POSITIVE_INFINITY;
  private double masterBound = Double.NEGATIVE_INFINITY;

  /** Returns whether the assignment is new. */
  boolean add(Assignment assignment) {
    return tried.add(assignment);
  }

  boolean contains(Assignment assignment) {
    return tried.contains(assignment);
  }

  void close(double bound) {
    closedBound = Math.min(closedBound, bound);
  }

  void leaveOpen(Task fixed, double bound) {
    open.add(new Open(fixed, bound));
  }

  /** Turns a bound on the untried assignments into a bound on all. */
  double overAll(double untried) {
    masterBound = Math.max(masterBound, untried);
    double least = Math.min(masterBound, closedBound);
    for (Open assignment : open) {
      least = Math.min(least, assignment.bound);
    }
    return least;
  }

  /** Gives the time that the master has left over to the open assignments. */
  void resume(Task task) {
    while (!open.isEmpty() && !task.isDone()) {
      Open next = open.remove(open.size() - 1);
      boolean matters = !task.ledger().closesGap(next.bound);
      close(matters ? Math.max(next.bound, Spatial.bound(next.fixed)) : next.bound);
      task.raiseBound(overAll(masterBound));
    }
  }
}
