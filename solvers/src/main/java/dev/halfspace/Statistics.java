package dev.halfspace;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * The work that a solve took.
 *
 * @param seconds of wall-clock time
 * @param iterations master problems solved
 * @param nodes of all search trees
 * @param nlpSolves continuous subproblems solved
 * @param infeasibleNlps those of them that had no point
 * @param oracleCalls points at which cuts were made
 * @param phases the seconds spent on each kind of work
 * @param figures what only some methods report, such as a sampler's success probability
 * @param history how the incumbent and the bound moved
 */
public record Statistics(
    double seconds,
    long iterations,
    long nodes,
    long nlpSolves,
    long infeasibleNlps,
    long oracleCalls,
    Map<String, Double> phases,
    Map<String, Double> figures,
    List<Progress> history)
    implements Serializable {}
