package dev.halfspace;

import dev.halfspace.qubo.Sampler;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Immutable settings for a solve: {@code Options.defaults().with(Option.TIME_LIMIT, 10)}. The
 * listener, the cancellation and the sampler stay behind when options are serialised.
 */
public final class Options implements Serializable {
  private static final long serialVersionUID = 1;
  private static final Options DEFAULTS = new Options(new LinkedHashMap<>(), null, null, null);

  /** The given values, by name. */
  private final LinkedHashMap<String, Object> values;

  private final transient @Nullable Listener listener;
  private final transient @Nullable Cancellation cancellation;
  private final transient @Nullable Sampler sampler;

  private Options(
      Map<String, Object> values,
      @Nullable Listener listener,
      @Nullable Cancellation cancellation,
      @Nullable Sampler sampler) {
    this.values = new LinkedHashMap<>(values);
    this.listener = listener;
    this.cancellation = cancellation;
    this.sampler = sampler;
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
    Options changed = new Options(values, listener, cancellation, sampler);
    changed.values.put(option.name(), option.checked(value));
    return changed;
  }

  /**
   * Returns these options with a real number changed, which may then be written as a whole one.
   *
   * @throws IllegalArgumentException if the value is out of range
   */
  public Options with(Option<Double> option, double value) {
    return with(option, Double.valueOf(value));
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
    return new Options(values, newListener, cancellation, sampler);
  }

  /** Returns these options with a handle that can end the solve. */
  public Options withCancellation(Cancellation handle) {
    return new Options(values, listener, handle, sampler);
  }

  /**
   * Returns these options with a sampler that stands in for the built-in one of {@code anneal},
   * {@code qaoa}, {@code vqe} and {@code admm}. A method that is still {@code auto} becomes {@code
   * anneal}.
   */
  public Options withSampler(Sampler own) {
    Options changed = new Options(values, listener, cancellation, own);
    return get(Option.METHOD) == Method.AUTO ? changed.with(Option.METHOD, Method.ANNEAL) : changed;
  }

  /** Returns the sampler that was given, if any. */
  public Optional<Sampler> sampler() {
    return Optional.ofNullable(sampler);
  }

  /** Returns whether an option was given, if only at its default. */
  public boolean isSet(Option<?> option) {
    return values.containsKey(option.name());
  }

  Listener listener() {
    return listener == null ? new Listener() {} : listener;
  }

  /** Returns whether the cancellation that was given has been used. */
  public boolean isCancelled() {
    return cancellation != null && cancellation.isCancelled();
  }

  /** Returns whether the same options were set alike, with equal listener, handle and sampler. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Options that
        && values.equals(that.values)
        && Objects.equals(listener, that.listener)
        && Objects.equals(cancellation, that.cancellation)
        && Objects.equals(sampler, that.sampler);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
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
