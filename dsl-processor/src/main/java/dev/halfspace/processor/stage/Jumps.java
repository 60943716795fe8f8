package dev.halfspace.processor.stage;

import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.Primitives;
import dev.halfspace.processor.stage.Facts.Flag;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Tracks the constructs around the code being translated, and translates jumps. A jump that crosses
 * no staged condition stays Java. Any other is handed to a {@code Scope} of the runtime, and then
 * breaks out of the innermost staged construct, which passes it on if every path has jumped.
 */
final class Jumps {
  private enum Kind {
    FORK,
    JUNCTION,
    TRY,
    TARGET
  }

  private static final class Frame {
    final Kind kind;

    /** The level of the condition; not staged if the runtime has no frame for this one. */
    final Level level;

    final String label;
    @Nullable Flag jump;
    Set<String> userLabels = Set.of();
    boolean takesUnlabelled = true;
    Object subject = this;
    boolean escaped;

    /** For a {@code try}: its {@code finally} block, if that assigns. */
    @Nullable TreePath cleanup;

    /**
     * For a function or a switch expression: what it gives, whether as terms, and by which word.
     */
    @Nullable TypeMirror result;

    boolean staged;
    String keyword = "return";
    Level resultLevel = Level.DATA;

    Frame(Kind kind, Level level, String label) {
      this.kind = kind;
      this.level = level;
      this.label = label;
    }
  }

  /** The statements of a function, and the level of its result. */
  record Body(String text, Level level) {
    /** Returns statements that end in a return, also for a method that gives nothing. */
    String open() {
      String[] lines = text.split("\n(?![\\s}])", -1);
      String last = lines[Math.max(0, lines.length - 2)];
      boolean returns = last.matches("(?s)(/\\*\\d+\\*/ )?(return|throw) .*");
      return returns ? text : "if (true) " + Statements.braces(text) + "\nreturn null;\n";
    }

    String asLambdaBody() {
      boolean single = text.startsWith("return ") && text.endsWith(";\n");
      return single
          ? text.substring("return ".length(), text.length() - 2)
          : Statements.braces(text);
    }
  }

  private final Translation in;
  private final List<Frame> frames = new ArrayList<>();

  Jumps(Translation in) {
    this.in = in;
  }

  int depth() {
    return frames.size();
  }

  private <T> T inside(Frame frame, Supplier<T> work) {
    frames.add(frame);
    T result = work.get();
    frames.remove(frames.size() - 1);
    return result;
  }

  Code inFork(Level level, Supplier<Code> work) {
    return inside(new Frame(Kind.FORK, level, ""), work);
  }

  Code inJunction(Level level, Supplier<Code> work) {
    return inside(new Frame(Kind.JUNCTION, level, ""), work);
  }

  /**
   * Translates the parts of a {@code try} that a {@code finally} block with assignments follows.
   */
  String before(TreePath cleanup, Supplier<String> work) {
    Frame frame = new Frame(Kind.TRY, Level.DATA, "");
    frame.cleanup = cleanup;
    return inside(frame, work);
  }

  /** Returns an {@code if} statement on a staged condition. */
  String fork(Code condition, Supplier<String> first, Supplier<String> second) {
    Frame frame = new Frame(Kind.FORK, condition.level(), in.temporary("side"));
    String flow = in.stage + ".flow.";
    String test = in.term(condition);
    String sides =
        frame.label
            + ": if ("
            + flow
            + "fork("
            + test
            + ")) "
            + inside(frame, first)
            + "\n"
            + frame.label
            + ": if ("
            + flow
            + "otherwise()) "
            + inside(frame, second)
            + "\n";
    return sides + flow + "join();\n" + passOn(frame);
  }

  private String passOn(Frame frame) {
    return frame.escaped
        ? "if (" + in.stage + ".flow.hasLeft()) break " + innermostStaged().label + ";\n"
        : "";
  }

  private Frame innermostStaged() {
    return frames.stream()
        .filter(frame -> frame.level.isStaged())
        .reduce((outer, inner) -> inner)
        .orElseThrow();
  }

  private Frame target(Tree tree, Flag jump) {
    Object subject = List.of(tree, jump);
    Frame frame = new Frame(Kind.TARGET, in.facts.level(subject), in.temporary("scope"));
    frame.jump = jump;
    frame.subject = subject;
    return frame;
  }

  private String open(Frame frame, boolean merges, String body) {
    boolean logical = frame.result != null && Primitives.isLogical(frame.result);
    return in.file.runtimeClass("Scope")
        + " "
        + frame.label
        + " = "
        + in.stage
        + ".flow.open("
        + logical
        + ", "
        + merges
        + ");\n"
        + frame.label
        + ": "
        + Statements.braces(body)
        + "\n";
  }

  /** Translates statements that a {@code break} or a {@code continue} can end. */
  String breakable(Tree tree, Flag jump, Set<String> labels, Supplier<String> work) {
    Frame frame = target(tree, jump);
    frame.userLabels = labels;
    frame.takesUnlabelled = !(tree instanceof LabeledStatementTree);
    String body = inside(frame, work);
    return frame.level.isStaged()
        ? open(frame, true, body) + frame.label + ".close();\n" + passOn(frame)
        : body;
  }

  /** Translates the body of a method or a lambda, which gives terms if it is {@code staged}. */
  Body function(
      Tree tree, TypeMirror result, boolean staged, boolean merges, Supplier<String> work) {
    return giving(tree, result, staged, merges, "return", work);
  }

  /** Translates a case of a switch expression. */
  Body yielding(Tree tree, TypeMirror result, boolean staged, Supplier<String> work) {
    return giving(tree, result, staged, true, "yield", work);
  }

  private Body giving(
      Tree tree,
      TypeMirror result,
      boolean staged,
      boolean merges,
      String keyword,
      Supplier<String> work) {
    Frame frame = target(tree, Flag.RETURN);
    frame.result = result;
    frame.staged = staged;
    frame.keyword = keyword;
    String body = inside(frame, work);
    if (!frame.level.isStaged()) {
      return new Body(body, frame.resultLevel);
    }
    String closed = frame.label + ".close()";
    if (result.getKind().isPrimitive()) {
      closed = in.termClass + ".from(" + closed + ")";
      closed = staged ? closed : Primitives.value(closed, result.getKind());
    } else if (result.getKind() != TypeKind.VOID && (!staged || keyword.equals("yield"))) {
      closed = "(" + in.names.of(result) + ") " + closed;
    }
    String end =
        (result.getKind() == TypeKind.VOID && !staged ? "" : keyword + " ") + closed + ";\n";
    return new Body(open(frame, merges, body) + end, frame.resultLevel.or(frame.level));
  }

  /** Translates a {@code return} or a {@code yield}. */
  String leave(@Nullable Code value) {
    Frame frame = find(candidate -> candidate.jump == Flag.RETURN);
    TypeMirror type = Objects.requireNonNull(frame.result);
    if (value == null) {
      return jump(frame, "null", frame.staged ? "return null;\n" : "return;\n");
    }
    boolean first = frame.resultLevel == Level.DATA && frames.get(frames.size() - 1).equals(frame);
    frame.resultLevel = frame.resultLevel.or(first ? value.level() : value.level().guessed());
    boolean yields = frame.keyword.equals("yield");
    if (yields && !frame.staged && value.isTerm()) {
      // The next pass stages the switch.
      return jump(
          frame,
          in.term(value),
          "yield " + Primitives.value(in.term(value), Primitives.of(value.type())) + ";\n");
    }
    boolean asObject = frame.staged || frame.level.isStaged();
    String text =
        asObject
            ? in.object(value, type)
            : yields ? in.locals.converted(value, type) : in.data(value);
    return jump(frame, text, frame.keyword + " " + text + ";\n");
  }

  /** Translates a {@code break} or a {@code continue}. */
  String jump(Flag jump, @Nullable CharSequence label) {
    Frame frame =
        find(
            candidate ->
                candidate.jump == jump
                    && (label == null
                        ? candidate.takesUnlabelled
                        : candidate.userLabels.contains(label.toString())));
    return jump(
        frame,
        "null",
        jump.name().toLowerCase(Locale.ROOT) + (label == null ? "" : " " + label) + ";\n");
  }

  private String jump(Frame target, String value, String plain) {
    List<Frame> crossed = frames.subList(frames.indexOf(target) + 1, frames.size());
    for (Frame frame : crossed) {
      in.facts.raise(target.subject, frame.level.guessed());
      frame.escaped = target.level.isStaged();
      if (frame.escaped && frame.cleanup != null) {
        throw new Untranslatable(
            frame.cleanup,
            "This 'finally' block assigns after a jump that may depend on variables.",
            "Move its statements behind the 'try', and the jump out of it.");
      }
    }
    return target.level.isStaged()
        ? target.label + ".exit(" + value + ");\nbreak " + innermostStaged().label + ";\n"
        : plain;
  }

  private Frame find(Predicate<Frame> test) {
    return frames.stream().filter(test).reduce((outer, inner) -> inner).orElseThrow();
  }

  /** Returns whether the function being translated gives a truth value. */
  boolean givesCondition() {
    return Primitives.isLogical(
        Objects.requireNonNull(find(frame -> frame.jump == Flag.RETURN).result));
  }

  /** Returns the level of the conditions entered since the given depth. */
  Level control(int depth) {
    return frames.stream().skip(depth).map(frame -> frame.level).reduce(Level.DATA, Level::or);
  }

  /**
   * Returns the runtime's flow, checked first if an operand of {@code &&} or {@code ||} assigns.
   */
  String flowForMerging(int depth) {
    boolean skippable = sinceFunction(depth).anyMatch(frame -> frame.kind == Kind.JUNCTION);
    return skippable ? checkedFlow(depth) : in.stage + ".flow";
  }

  /** Returns the staged frames since a depth, or since the function began if that is later. */
  private Stream<Frame> sinceFunction(int depth) {
    int start =
        frames.indexOf(find(frame -> frame.jump == Flag.RETURN && frame.keyword.equals("return")))
            + 1;
    return frames.stream().skip(Math.max(depth, start)).filter(frame -> frame.level.isStaged());
  }

  /** Returns the runtime's flow after a check that those frames rest on data, or else nothing. */
  String checkedFlow(int depth) {
    long count = sinceFunction(depth).count();
    return count == 0 ? "" : in.stage + ".flow.requireData(" + count + ")";
  }

  /** Guards an expression that changes data declared at the given depth. */
  String guardEffect(int depth, String expression) {
    String flow = checkedFlow(depth);
    return flow.isEmpty() ? expression : flow + ".then(" + expression + ")";
  }
}
