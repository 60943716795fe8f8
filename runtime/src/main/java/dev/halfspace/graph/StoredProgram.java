package dev.halfspace.graph;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInput;
import java.io.ObjectInputStream;
import java.io.ObjectOutput;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * The serial form of a {@link Program}. Compiled patterns are spelled out, so the reader needs none
 * of the model's classes. Users keep this form: a change needs a new version, and a reader for the
 * old.
 */
final class StoredProgram implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int VERSION = 1;

  private transient Program program;

  StoredProgram(Program program) {
    this.program = program;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeInt(VERSION);
    out.writeUTF(program.name());
    List<Node> roots = program.bodies();
    program.clauses().forEach(clause -> roots.add(clause.condition()));
    program.orderedSets().forEach(set -> roots.addAll(set.members()));
    StoredGraph.write(roots, out);
    out.writeInt(program.variableCount());
    for (Column column : program.columns()) {
      writeRange(column.name(), column.lower(), column.upper(), out);
      out.writeBoolean(column.integer());
      out.writeDouble(column.start());
    }
    out.writeInt(program.rows().size());
    for (Row row : program.rows()) {
      writeRange(row.name(), row.lower(), row.upper(), out);
      write(row.source(), out);
    }
    out.writeUTF(program.objective().name());
    out.writeBoolean(program.objective().maximize());
    write(program.objective().source(), out);
    writeLogic(out);
  }

  private void writeLogic(ObjectOutput out) throws IOException {
    out.writeInt(program.clauses().size());
    for (Clause clause : program.clauses()) {
      out.writeUTF(clause.name());
      write(clause.source(), out);
    }
    out.writeInt(program.orderedSets().size());
    for (OrderedSet set : program.orderedSets()) {
      out.writeInt(set.members().size());
      out.writeUTF(set.name());
      out.writeInt(set.width());
      write(set.source(), out);
    }
    out.writeInt(program.indicators().size());
    for (Indicator indicator : program.indicators()) {
      out.writeInt(indicator.binary());
      out.writeInt(indicator.slack());
    }
  }

  private static void writeRange(String name, double lower, double upper, ObjectOutput out)
      throws IOException {
    out.writeUTF(name);
    out.writeDouble(lower);
    out.writeDouble(upper);
  }

  static void write(Source source, ObjectOutput out) throws IOException {
    out.writeUTF(source.file());
    out.writeInt(source.line());
  }

  static Source readSource(ObjectInput in) throws IOException {
    return new Source(in.readUTF(), in.readInt());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    int version = in.readInt();
    if (version != VERSION) {
      throw new InvalidObjectException(
          "The problem was stored in format " + version + ", by a later Halfspace.");
    }
    try {
      program = read(in);
    } catch (RuntimeException e) {
      throw (IOException) new InvalidObjectException("The stored problem is damaged.").initCause(e);
    }
  }

  private static Program read(ObjectInput in) throws IOException, ClassNotFoundException {
    Draft draft = new Draft(in.readUTF());
    Iterator<Node> roots = StoredGraph.read(in).iterator();
    for (int left = in.readInt(); left > 0; left--) {
      draft.add(
          new Column(
              in.readUTF(), in.readDouble(), in.readDouble(), in.readBoolean(), in.readDouble()));
    }
    for (int left = in.readInt(); left > 0; left--) {
      draft.add(
          new Row(in.readUTF(), roots.next(), in.readDouble(), in.readDouble(), readSource(in)));
    }
    draft.setObjective(new Objective(in.readUTF(), roots.next(), in.readBoolean(), readSource(in)));
    for (int left = in.readInt(); left > 0; left--) {
      draft.clauses().add(new Clause(in.readUTF(), roots.next(), readSource(in)));
    }
    for (int left = in.readInt(); left > 0; left--) {
      List<Node> members = new ArrayList<>();
      for (int k = in.readInt(); k > 0; k--) {
        members.add(roots.next());
      }
      draft.orderedSets().add(new OrderedSet(in.readUTF(), in.readInt(), members, readSource(in)));
    }
    for (int left = in.readInt(); left > 0; left--) {
      draft.indicators().add(new Indicator(in.readInt(), in.readInt()));
    }
    return draft.build();
  }

  private Object readResolve() {
    return program;
  }
}
