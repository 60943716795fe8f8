package dev.halfspace.generated;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A stream whose elements may be terms, or may be there only under a condition on variables. It
 * stands behind a proxy of the stream's own type, on which other code finds a stream of data.
 */
@SuppressWarnings("exports") // Callers need not see the nullness annotations.
public final class Pipeline {
  /**
   * An element.
   *
   * @param value data as Java boxes it, or a term of variables
   * @param index what its rows are named after
   */
  record Item(@Nullable Object value, Term present, long index) {
    Term term() {
      return Term.from(value);
    }

    Item certain() {
      if (!(present instanceof Datum)) {
        throw new Fault(
            "after a filter on variables, a stream can only be mapped, summed, counted or matched.");
      }
      return this;
    }
  }

  private final Stage stage;
  private final Stream<Item> items;

  Pipeline(Stage stage, Stream<Item> items) {
    this.stage = stage;
    this.items = items;
  }

  /** Reads a stream, an array, an iterable, or the entries of a map. */
  static Pipeline of(Stage stage, Object source) {
    if (source instanceof Proxy
        && Proxy.getInvocationHandler(source) instanceof Disguise disguise) {
      return disguise.pipeline;
    }
    if (source instanceof IntStream indices) {
      return new Pipeline(stage, indices.sequential().mapToObj(i -> new Item(i, Datum.TRUE, i)));
    }
    Stream<?> values;
    if (source instanceof BaseStream<?, ?> stream) {
      values = StreamSupport.stream(stream.sequential().spliterator(), false);
    } else if (source instanceof Iterable<?> iterable) {
      values = StreamSupport.stream(iterable.spliterator(), false);
    } else if (source instanceof Map<?, ?> map) {
      values = map.entrySet().stream();
    } else if (source instanceof Object[] array) {
      values = Arrays.stream(array);
    } else {
      Class<?> type = source.getClass().getComponentType();
      values =
          Arrays.stream(stage.memory.elements(source)).map(term -> Datum.boxedIfData(term, type));
    }
    return numbered(stage, values.map(value -> new Item(value, Datum.TRUE, 0)));
  }

  private static Pipeline numbered(Stage stage, Stream<Item> items) {
    AtomicLong position = new AtomicLong();
    return new Pipeline(
        stage, items.map(item -> new Item(item.value, item.present, position.getAndIncrement())));
  }

  /** Returns this as an object of a stream interface. */
  public Object as(Class<?> type) {
    return Proxy.newProxyInstance(
        Pipeline.class.getClassLoader(), new Class<?>[] {type}, new Disguise(this, type));
  }

  /** Applies a function, whose results on data get the given type. */
  public Pipeline map(Calls.Body function, Class<?> type) {
    return new Pipeline(
        stage,
        items.map(
            item ->
                new Item(
                    Datum.boxedIfData(apply(function, item.value), type),
                    item.present,
                    item.index)));
  }

  /** Gives the elements that are data another type of number. */
  public Pipeline convert(Class<?> type) {
    return map(arguments -> Term.from(arguments[0]), type);
  }

  /** Joins the streams that a function gives. */
  public Pipeline flatMap(Calls.Body function) {
    return numbered(
        stage,
        items.flatMap(
            outer -> {
              Object inner = apply(function, outer.value);
              return inner == null
                  ? Stream.empty()
                  : of(stage, inner)
                      .items
                      .map(item -> new Item(item.value, Chain.and(outer.present, item.present), 0));
            }));
  }

  /** Drops what data rules out, and keeps the rest under the test's condition. */
  public Pipeline filter(Calls.Body test) {
    return new Pipeline(
        stage,
        items
            .map(
                item ->
                    new Item(
                        item.value,
                        Chain.and(item.present, Term.from(apply(test, item.value))),
                        item.index))
            .filter(item -> !(item.present instanceof Datum datum) || datum.truth()));
  }

  /** Keeps the first elements. */
  public Pipeline limit(long count) {
    return new Pipeline(stage, items.map(Item::certain).limit(count));
  }

  /** Drops the first elements. */
  public Pipeline skip(long count) {
    return new Pipeline(stage, items.map(Item::certain).skip(count));
  }

  /** Returns the end of the stream, where its elements become one result. */
  public Terminal end() {
    return new Terminal(stage, items);
  }

  private @Nullable Object requireData(@Nullable Object value) {
    return value == null ? null : stage.border.data(value);
  }

  static @Nullable Object apply(Calls.Body function, @Nullable Object... arguments) {
    try {
      return function.run(arguments);
    } catch (Throwable thrown) {
      throw Members.<RuntimeException>rethrow(thrown);
    }
  }

  private record Disguise(Pipeline pipeline, Class<?> type) implements InvocationHandler {
    @Override
    public @Nullable Object invoke(
        Object proxy, Method method, @Nullable Object @Nullable [] given) {
      Stream<?> data = pipeline.items.map(item -> item.certain().value).map(pipeline::requireData);
      Object stream =
          type == DoubleStream.class
              ? data.mapToDouble(Double.class::cast)
              : type == IntStream.class
                  ? data.mapToInt(Integer.class::cast)
                  : type == LongStream.class ? data.mapToLong(Long.class::cast) : data;
      return Members.invoke(method, stream, given == null ? new Object[0] : given);
    }
  }
}
