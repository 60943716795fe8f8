package dev.halfspace.reformulate;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Terms;
import java.util.ArrayList;
import java.util.List;

/** A special ordered set as a choice of one window of neighbours, outside which all are zero. */
final class OrderedSets {
  private OrderedSets() {}

  static void add(Workspace workspace, Logic logic, Origin origin, int width, List<Node> written) {
    List<Node> members = new ArrayList<>();
    for (Node member : written) {
      // A member must be defined also where it is free to be nonzero.
      Node value =
          member.isAffine()
              ? member
              : workspace.addColumn(origin, "member", workspace.range(member));
      workspace.addZero(origin, Nodes.subtract(member, value));
      members.add(value);
    }
    int windows = members.size() - width + 1;
    if (windows < 2) {
      return;
    }
    List<Node> starts = new ArrayList<>();
    Terms one = new Terms().add(-1);
    for (int k = 0; k < windows; k++) {
      starts.add(workspace.addBinary(origin, "window"));
      one.add(1, starts.get(k));
    }
    workspace.addZero(origin, one.sum());
    for (int k = 0; k < members.size(); k++) {
      int first = Math.max(0, k - width + 1);
      int last = Math.min(k, windows - 1);
      Node inside = starts.get(first);
      if (last > first) {
        inside = workspace.addBinary(origin, "inside");
        Node either = Nodes.add(starts.get(first), starts.get(last));
        workspace.addZero(origin, Nodes.subtract(inside, either));
      }
      logic.require(origin, Nodes.or(List.of(inside, Nodes.isZero(members.get(k)))));
    }
  }
}
