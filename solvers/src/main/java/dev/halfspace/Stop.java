package dev.halfspace;

/** Why a solve ended. */
public enum Stop {
  /** The method ran to its end. */
  FINISHED,
  /** The time ran out. */
  TIME_LIMIT,
  /** The allowed master problems were used up. */
  ITERATION_LIMIT,
  /** A {@link Cancellation} or an interrupt ended it. */
  CANCELLED,
  /** An oracle or a subsolver failed. */
  FAILURE,
}
