package dev.halfspace.processor.check;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * An array, a list or a map made in a method. It remembers every value that was ever stored in it.
 */
final class LocalArray implements Value {
  /** A stored value; the index is NaN if data decides it. */
  private record Cell(double index, Value value) {}

  private final List<Cell> cells = new ArrayList<>();
  private @Nullable Element declaration;

  static LocalArray of(List<? extends Value> values) {
    LocalArray array = new LocalArray();
    for (int k = 0; k < values.size(); k++) {
      array.store(k, values.get(k));
    }
    return array;
  }

  static LocalArray ofAny(Value element) {
    LocalArray array = new LocalArray();
    array.store(Double.NaN, element);
    return array;
  }

  void store(double index, Value value) {
    cells.add(new Cell(index, value));
  }

  /** Returns the values that may stand at an index, or anywhere if the index is NaN. */
  List<Value> candidates(double index) {
    List<Value> found = new ArrayList<>();
    for (Cell cell : cells) {
      if (Double.isNaN(index) || Double.isNaN(cell.index) || cell.index == index) {
        found.add(cell.value);
      }
    }
    return found;
  }

  boolean hasUnknownIndices() {
    return cells.stream().anyMatch(cell -> Double.isNaN(cell.index));
  }

  /** Returns the local whose unit every stored number must have. */
  @Nullable Element declaration() {
    return declaration;
  }

  void declare(Element local) {
    declaration = local;
    for (Cell cell : cells) {
      if (cell.value instanceof LocalArray row) {
        row.declare(local);
      }
    }
  }

  @Override
  public @Nullable Element variable() {
    for (Cell cell : cells) {
      Element variable = cell.value == this ? null : cell.value.variable();
      if (variable != null) {
        return variable;
      }
    }
    return null;
  }
}
