package dev.halfspace;

import dev.halfspace.binding.ModelBinding;
import dev.halfspace.explain.Explainer;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Budget;
import java.io.Serializable;
import java.util.List;

/**
 * Why a model is infeasible or unbounded.
 *
 * @param status {@code INFEASIBLE} or {@code UNBOUNDED}; with any other there are no causes
 * @param causes constraints and bounds that cannot hold together, or variables that run off
 *     together
 * @param irreducible whether each cause is proven to be needed; if not, some may be bystanders
 */
@SuppressWarnings("serial") // The list is one of the JDK's immutable ones.
public record Explanation(Status status, List<Cause> causes, boolean irreducible)
    implements Serializable {
  /** Copies the causes. */
  public Explanation {
    causes = List.copyOf(causes);
  }

  /** Explains with the default options; see {@link #of(Object, Options)}. */
  public static Explanation of(Object model) {
    return of(model, Options.defaults());
  }

  /**
   * Explains a {@code @Model} object or a {@code Problem}, and changes neither. It solves many
   * parts of the model, all within the one time limit; when that runs out, it returns what it has.
   */
  public static Explanation of(Object model, Options options) {
    Program program = ModelBinding.of(model).program();
    return Explainer.explain(program, options, Budget.of(options));
  }

  /** Returns a heading, and a line for each cause. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(heading());
    for (Cause cause : causes) {
      text.append("\n  ").append(cause);
    }
    return text.toString();
  }

  /** Returns the sentence that introduces the causes. */
  public String heading() {
    return switch (status) {
      case INFEASIBLE ->
          irreducible
              ? "These cannot hold together, though they can without any one of them:"
              : "These cannot hold together, and maybe fewer would do:";
      case UNBOUNDED ->
          causes.isEmpty()
              ? "No variable runs off: the objective has a pole within the bounds."
              : irreducible
                  ? "The objective improves without limit as these run off:"
                  : "The objective improves without limit as some of these run off:";
      default -> "The model is not proven infeasible or unbounded.";
    };
  }
}
