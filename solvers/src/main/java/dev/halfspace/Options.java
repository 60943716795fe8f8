package dev.halfspace;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Immutable settings for a solve: {@code Options.defaults().with(Option.TIME_LIMIT, 10.0)}. The
 * listener and the cancellation stay behind when options are serialised.
 */
public final class Options implements Serializable {
  private static final long serialVersionUID = 1;
  private static final Options DEFAULTS = new Options(new LinkedHashMap<>(), null, null);

  /** The given values, by name. */
  private final LinkedHashMap<String, Object> values;

  private final transient @Nullable Listener listener;
  private final transient @Nullable Cancellation cancellation;

  private Options(
      Map<String, Object> values,
      @Nullable Listener listener,
      @Nullable Cancellation cancellation) {
    this.values = new LinkedHashMap<>(values);
    this.listener = listener;
    this.cancellation = cancellation;
  }

  /** Returns the options with nothing set. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /** Returns an option's value. */
  @SuppressWarnings("unchecked") // Only with(Option, T) stores values.
  public <T> T get(Option<T> option) {
    return (T) values.getOrDefault(option.name(), option.defaultValue());
  }

  /**
   * Returns these options with one changed.
   *
   * @throws IllegalArgumentException if the value is out of range
   */
  public <T> Options with(Option<T> option, T value) {
    Options changed = new Options(values, listener, cancellation);
    changed.values.put(option.name(), option.checked(value));
    return changed;
  }

  /**
   * Returns these options with one changed, from text: {@code with("method", "lp-nlp")}.
   *
   * @throws IllegalArgumentException if there is no such option or value
   */
  public Options with(String name, String text) {
    return parsed(Option.named(name), text);
  }

  private <T> Options parsed(Option<T> option, String text) {
    return with(option, option.parse(text));
  }

  /** Returns these options with a listener to the solve's progress. */
  public Options withListener(Listener newListener) {
    return new Options(values, newListener, cancellation);
  }

  /** Returns these options with a handle that can end the solve. */
  public Options withCancellation(Cancellation handle) {
    return new Options(values, listener, handle);
  }

  Listener listener() {
    return listener == null ? new Listener() {} : listener;
  }

  boolean isCancelled() {
    return cancellation != null && cancellation.isCancelled();
  }

  /** Returns the options that were set, as AMPL keywords. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    for (String name : values.keySet()) {
      text.add(name + "=" + formatted(Option.named(name)));
    }
    return text.toString();
  }

  private <T> String formatted(Option<T> option) {
    return option.format(get(option));
  }
}
