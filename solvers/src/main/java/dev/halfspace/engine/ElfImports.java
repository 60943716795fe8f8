package dev.halfspace.engine;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Finds where a loaded 64-bit ELF library keeps the address of a symbol that it imports. */
final class ElfImports {
  private static final int SECTION_BYTES = 64;
  private static final int ENTRY_BYTES = 24;
  private static final int RELOCATIONS = 4;
  private static final int DYNAMIC_SYMBOLS = 11;
  private static final int GLOBAL_FUNCTION = 0x12;

  private final RandomAccessFile file;
  private final ByteBuffer sections;

  private ElfImports(RandomAccessFile file) throws IOException {
    this.file = file;
    ByteBuffer header = read(0, SECTION_BYTES);
    sections = read(header.getLong(40), (long) header.getShort(60) * SECTION_BYTES);
  }

  /** Returns the slots of the library's own table of addresses that hold {@code symbol}. */
  static List<Long> slots(NativeLibrary library, String symbol) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(library.getFile(), "r")) {
      return new ElfImports(file).find(library, symbol);
    }
  }

  private List<Long> find(NativeLibrary library, String symbol) throws IOException {
    int table = sectionsOf(DYNAMIC_SYMBOLS).get(0);
    ByteBuffer symbols = content(table);
    ByteBuffer names = content(sections.getInt(table * SECTION_BYTES + 40));
    long base = 0;
    int wanted = -1;
    for (int at = ENTRY_BYTES;
        at < symbols.limit() && (base == 0 || wanted < 0);
        at += ENTRY_BYTES) {
      long offset = symbols.getLong(at + 8);
      if (offset == 0 && text(names, symbols.getInt(at)).equals(symbol)) {
        wanted = at / ENTRY_BYTES;
      } else if (offset != 0 && base == 0 && symbols.get(at + 4) == GLOBAL_FUNCTION) {
        base = Pointer.nativeValue(library.getFunction(text(names, symbols.getInt(at)))) - offset;
      }
    }
    List<Long> slots = new ArrayList<>();
    for (int section : sectionsOf(RELOCATIONS)) {
      ByteBuffer relocations = content(section);
      for (int at = 0; base != 0 && at < relocations.limit(); at += ENTRY_BYTES) {
        if (relocations.getInt(at + 12) == wanted) {
          slots.add(base + relocations.getLong(at));
        }
      }
    }
    return slots;
  }

  private List<Integer> sectionsOf(int type) {
    List<Integer> found = new ArrayList<>();
    for (int section = 0; section * SECTION_BYTES < sections.limit(); section++) {
      if (sections.getInt(section * SECTION_BYTES + 4) == type) {
        found.add(section);
      }
    }
    return found;
  }

  private ByteBuffer content(int section) throws IOException {
    int at = section * SECTION_BYTES;
    return read(sections.getLong(at + 24), sections.getLong(at + 32));
  }

  private ByteBuffer read(long from, long length) throws IOException {
    byte[] bytes = new byte[Math.toIntExact(length)];
    file.seek(from);
    file.readFully(bytes);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static String text(ByteBuffer names, int from) {
    StringBuilder text = new StringBuilder();
    for (int at = from; names.get(at) != 0; at++) {
      text.append((char) names.get(at));
    }
    return text.toString();
  }
}
