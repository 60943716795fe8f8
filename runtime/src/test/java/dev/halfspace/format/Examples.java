package dev.halfspace.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.graph.Program;
import dev.halfspace.graph.Tape;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * One model in each format: maximise {@code log(x0) - (x0 - x1)^2 + 2.5 x2} subject to {@code x0 *
 * x1 + x2 <= 4} and {@code 1 <= x0 - x2}, with x0 in [0.5, 3], x1 free and x2 binary.
 */
final class Examples {
  static final String NL_HEADER =
      """
      g3 1 1 0\t# an example
       3 2 1 0 0
       1 1
       0 0
       2 2 2
       0 0 0 1
       1 0 0 0 0
       5 3
       0 0
       0 0 0 0 0
      """;

  static final String NL =
      NL_HEADER
          + lines(
              "C0;o2;v0;v1;C1;n0;O0 1;o1;o43;v0;o5;o1;v0;v1;n2;x1;0 1.5;r;1 4;2 1;b;0 .5 3;3;0 0 1;"
                  + "k2;2;3;J0 3;0 0;1 0;2 1;J1 2;0 1;2 -1;G0 3;0 0;1 0;2 2.5");

  static final String OSIL =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <osil xmlns="os.optimizationservices.org"><instanceHeader><name>a</name></instanceHeader>
      <instanceData>
      <variables numberOfVariables="3">
      <var name="x0" lb=".5" ub="3" init="1.5"/><var name="x1" lb="-INF"/><var name="x2" type="B"/>
      </variables>
      <objectives><obj maxOrMin="max" numberOfObjCoef="1"><coef idx="2">2.5</coef></obj></objectives>
      <constraints numberOfConstraints="2"><con name="c0" ub="4"/><con name="c1" lb="1"/></constraints>
      <linearConstraintCoefficients numberOfValues="3">
      <start><el>0</el><el mult="2">1</el><el>3</el></start>
      <rowIdx><el>1</el><el mult="2" incr="1">0</el></rowIdx>
      <value><el mult="2">1</el><el>-1</el></value>
      </linearConstraintCoefficients>
      <quadraticCoefficients><qTerm idx="0" idxOne="0" idxTwo="1"/></quadraticCoefficients>
      <nonlinearExpressions numberOfNonlinearExpressions="1"><nl idx="-1"><minus>
      <ln><variable idx="0"/></ln>
      <square><sum><variable idx="0"/><variable idx="1" coef="-1"/></sum></square>
      </minus></nl></nonlinearExpressions>
      </instanceData></osil>
      """;

  /** GAMS has no objective function, so this one has a fourth variable and a third row. */
  static final String GMS =
      """
      $offlisting
      * a comment
      Variables x0,x1
         ,x2, z 'the profit';
      Binary Variables X2;
      Equations c0,c1,profit;
      c0.. x0*x1 + x2 =L= 4;
      c1.. 1 =l= x0 - x2;
      profit.. z =E= log(x0) - sqr(x0 - x1) + 2.5*x2;
      x0.lo = .5; x0.up = 3; x0.l = 1.5;
      Model m / all /;
      m.limrow=0;
      $if not set MINLP $set MINLP MINLP
      Solve m using %MINLP% maximizing z;
      """;

  private Examples() {}

  static String lines(String partedBySemicolons) {
    return partedBySemicolons.replace(';', '\n') + "\n";
  }

  static String text(String extension) {
    return extension.equals("nl") ? NL : extension.equals("osil") ? OSIL : GMS;
  }

  /** Returns {@link #NL} in binary. */
  static byte[] binaryNl(ByteOrder order) {
    String flags = order == ByteOrder.BIG_ENDIAN ? " 0 0 2 1\n" : " 0 0 1 1\n";
    String header = "b" + NL_HEADER.substring(1).replace("\n 0 0 0 1\n", "\n" + flags);
    ByteBuffer bytes = ByteBuffer.allocate(1000).order(order);
    bytes.put(header.getBytes(StandardCharsets.US_ASCII));
    Object[] tokens = {
      'C', 0, 'o', 2, 'v', 0, 'v', 1, 'C', 1, 'l', 0, 'O', 0, 1, 'o', 1, 'o', 43, 'v', 0, 'o', 5,
      'o', 1, 'v', 0, 'v', 1, 's', (short) 2, 'x', 1, 0, 1.5, 'r', '1', 4.0, '2', 1.0, 'b', '0', .5,
      3.0, '3', '0', 0.0, 1.0, 'k', 2, 2, 3, 'J', 0, 3, 0, 0.0, 1, 0.0, 2, 1.0, 'J', 1, 2, 0, 1.0,
      2, -1.0, 'G', 0, 3, 0, 0.0, 1, 0.0, 2, 2.5
    };
    for (Object token : tokens) {
      if (token instanceof Character letter) {
        bytes.put((byte) letter.charValue());
      } else if (token instanceof Short number) {
        bytes.putShort(number);
      } else if (token instanceof Integer number) {
        bytes.putInt(number);
      } else {
        bytes.putDouble((Double) token);
      }
    }
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  static Program read(Path folder, String extension, String text) {
    return read(folder, extension, text.getBytes(StandardCharsets.UTF_8));
  }

  static Program read(Path folder, String extension, byte[] bytes) {
    try {
      // Overwriting would make some file systems wait for the disk.
      Files.deleteIfExists(folder.resolve("m." + extension));
      return ModelFiles.read(Files.write(folder.resolve("m." + extension), bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the rows' values, and last the objective's. */
  static double[] values(Program program, double... x) {
    return Tape.of(program.bodies()).rootValues(x, 0);
  }

  static void assertIsTheExample(Program program) {
    double profit = Math.log(2) - 9 + 2.5;
    double[] values = values(program, 2, 5, 1, profit);
    assertThat(program.row(0).upper() - values[0]).isEqualTo(-7);
    assertThat(program.row(0).lower()).isInfinite();
    assertThat(Math.min(values[1] - program.row(1).lower(), program.row(1).upper() - values[1]))
        .isZero();
    assertThat(values[values.length - 1]).isCloseTo(profit, within(1e-12));
    if (program.rows().size() == 3) {
      assertThat(values[2]).isCloseTo(program.row(2).lower(), within(1e-12));
    }
    assertThat(program.objective().maximize()).isTrue();
    assertThat(program.lowerBounds()).startsWith(0.5, Double.NEGATIVE_INFINITY, 0);
    assertThat(program.upperBounds()).startsWith(3, Double.POSITIVE_INFINITY, 1);
    assertThat(program.integerColumns()).containsExactly(2);
    assertThat(program.column(0).start()).isEqualTo(1.5);
    assertThat(program.column(2).name()).isEqualTo("x2");
  }
}
