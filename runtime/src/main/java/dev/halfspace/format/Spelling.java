package dev.halfspace.format;

import dev.halfspace.graph.Tape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** Writes a graph as a tree, without recursion. A format says how one node is spelled. */
abstract class Spelling {
  /** Text, and then the node at a position unless that is negative. */
  private record Piece(String text, int position) {}

  final Tape tape;
  private final List<Piece> pieces = new ArrayList<>();

  Spelling(Tape tape) {
    this.tape = tape;
  }

  /** Spells one node, by calls of {@link #text} and {@link #argument}. */
  abstract void spell(int position);

  final void text(String text) {
    pieces.add(new Piece(text, -1));
  }

  final void argument(int position, int k) {
    pieces.add(new Piece("", tape.argument(position, k)));
  }

  final void arguments(int position) {
    for (int k = 0; k < tape.node(position).size(); k++) {
      argument(position, k);
    }
  }

  final void write(int root, Output out) {
    ArrayDeque<Piece> pending = new ArrayDeque<>();
    for (Piece piece = new Piece("", root); piece != null; piece = pending.poll()) {
      out.add(piece.text());
      if (piece.position() >= 0) {
        spell(piece.position());
        while (!pieces.isEmpty()) {
          pending.push(pieces.remove(pieces.size() - 1));
        }
      }
    }
  }
}
