package dev.halfspace.graph;

import dev.halfspace.dsl.Oracle;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes and reads plain graphs as a flat list of nodes, so that their depth does not matter. */
final class StoredGraph {
  private StoredGraph() {}

  static void write(List<Node> roots, ObjectOutput out) throws IOException {
    Tape tape = Tape.of(roots);
    Map<BlackBox, Integer> boxes = new HashMap<>();
    out.writeInt(tape.size());
    for (int position = 0; position < tape.size(); position++) {
      Node node = tape.node(position);
      out.writeUTF(node.op().name());
      out.writeDouble(node.value());
      out.writeInt(node.column());
      out.writeInt(node.size());
      for (int k = 0; k < node.size(); k++) {
        out.writeInt(tape.argument(position, k));
      }
      for (double weight : node.numbers) {
        out.writeDouble(weight);
      }
      writeDetail(node, boxes, out);
    }
    out.writeInt(roots.size());
    for (int r = 0; r < roots.size(); r++) {
      out.writeInt(tape.root(r));
    }
  }

  private static void writeDetail(Node node, Map<BlackBox, Integer> boxes, ObjectOutput out)
      throws IOException {
    if (node.op() == Op.CURVE) {
      out.writeUTF(node.curve().name());
    } else if (node.op() == Op.PIECEWISE) {
      out.writeObject(node.breakpoints().xs());
      out.writeObject(node.breakpoints().ys());
    } else if (node.op() == Op.ORACLE) {
      BlackBox box = node.blackBox();
      boolean known = boxes.putIfAbsent(box, boxes.size()) != null;
      out.writeInt(boxes.getOrDefault(box, 0));
      if (!known) {
        out.writeObject(box.oracle());
        out.writeBoolean(box.isConvex());
        StoredProgram.write(box.source(), out);
      }
    }
  }

  static List<Node> read(ObjectInput in) throws IOException, ClassNotFoundException {
    List<Node> nodes = new ArrayList<>();
    List<BlackBox> boxes = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      Op op = Op.valueOf(in.readUTF());
      double value = in.readDouble();
      int index = in.readInt();
      Node[] arguments = readMembers(nodes, in).toArray(Node.NO_ARGUMENTS);
      double[] weights = op == Op.SUM ? new double[arguments.length] : Node.NO_NUMBERS;
      for (int k = 0; k < weights.length; k++) {
        weights[k] = in.readDouble();
      }
      nodes.add(new Node(op, arguments, weights, value, index, readDetail(op, boxes, in)));
    }
    return readMembers(nodes, in);
  }

  private static List<Node> readMembers(List<Node> nodes, ObjectInput in) throws IOException {
    List<Node> members = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      members.add(nodes.get(in.readInt()));
    }
    return members;
  }

  private static @Nullable Object readDetail(Op op, List<BlackBox> boxes, ObjectInput in)
      throws IOException, ClassNotFoundException {
    return switch (op) {
      case CURVE -> Curve.valueOf(in.readUTF());
      case PIECEWISE -> new Breakpoints((double[]) in.readObject(), (double[]) in.readObject());
      case ORACLE -> {
        int number = in.readInt();
        if (number == boxes.size()) {
          boxes.add(
              new BlackBox(
                  (Oracle) in.readObject(), in.readBoolean(), StoredProgram.readSource(in)));
        }
        yield boxes.get(number);
      }
      case PATTERN, DEFERRED ->
          throw new InvalidObjectException("A stored problem holds no " + op + ".");
      default -> null;
    };
  }
}
