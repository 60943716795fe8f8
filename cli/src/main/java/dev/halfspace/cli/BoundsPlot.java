package dev.halfspace.cli;

import dev.halfspace.Progress;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The best point's objective and the bound as steps over time, in SVG. */
final class BoundsPlot {
  private static final int LEFT = 90;
  private static final int RIGHT = 730;
  private static final int TOP = 30;
  private static final int BOTTOM = 270;

  /** An early value this many times farther from the end than the usual one leaves the plot. */
  private static final double OUTLIER = 20;

  private final StringBuilder svg = new StringBuilder();
  private final double seconds;
  private final double low;
  private final double high;

  private BoundsPlot(double seconds, double low, double high) {
    this.seconds = seconds;
    this.low = low;
    this.high = high;
  }

  /** Returns the plot, or nothing if there never was a point or a bound. */
  static String of(List<Progress> history, double seconds) {
    double[] values =
        history.stream()
            .flatMapToDouble(step -> Arrays.stream(new double[] {step.incumbent(), step.bound()}))
            .filter(Double::isFinite)
            .toArray();
    if (values.length == 0) {
      return "";
    }
    double last = values[values.length - 1];
    double[] distances =
        Arrays.stream(values).map(v -> Math.abs(v - last)).distinct().sorted().toArray();
    double reach = Math.max(OUTLIER * distances[distances.length / 2], Math.abs(last));
    double low = Math.max(last - reach, Arrays.stream(values).min().orElse(last));
    double high = Math.min(last + reach, Arrays.stream(values).max().orElse(last));
    double margin = Math.max(0.05 * (high - low), 1e-3 * Math.max(1e-3, Math.abs(last)));
    BoundsPlot plot = new BoundsPlot(Math.max(seconds, 1e-3), low - margin, high + margin);
    plot.svg.append(
        "<svg viewBox=\"0 0 760 315\" role=\"img\" aria-label=\"The bounds over time\">\n");
    plot.axes();
    plot.steps(history, Progress::bound, "bound");
    plot.steps(history, Progress::incumbent, "point");
    return plot.svg.append("</svg>\n").toString();
  }

  private void axes() {
    for (double value : ticks(low, high)) {
      svg.append(
          "<line x1='%s' x2='%s' y1='%s' y2='%s'/>\n".formatted(LEFT, RIGHT, y(value), y(value)));
      label(LEFT - 8, y(value) + 4, "end", "tick", Figures.brief(value));
    }
    for (double time : ticks(0, seconds)) {
      label(x(time), BOTTOM + 20, "middle", "tick", Figures.brief(time));
    }
    label((LEFT + RIGHT) / 2, BOTTOM + 40, "middle", "tick", "seconds");
    label(LEFT, TOP - 14, "start", "point", "best point (solid)");
    label(LEFT + 140, TOP - 14, "start", "bound", "bound (dashed)");
  }

  /** Returns three to seven round numbers between two values. */
  private static List<Double> ticks(double from, double to) {
    int exponent = (int) Math.floor(Math.log10((to - from) / 3));
    double ratio = (to - from) / 3 / Math.pow(10, exponent);
    BigDecimal step =
        BigDecimal.valueOf(ratio >= 5 ? 5 : ratio >= 2 ? 2 : 1).scaleByPowerOfTen(exponent);
    List<Double> ticks = new ArrayList<>();
    for (long k = (long) Math.ceil(from / step.doubleValue()); k * step.doubleValue() <= to; k++) {
      ticks.add(step.multiply(BigDecimal.valueOf(k)).doubleValue());
    }
    return ticks;
  }

  private void steps(List<Progress> history, ToDoubleFunction<Progress> series, String style) {
    StringBuilder path = new StringBuilder();
    long height = 0;
    for (Progress step : history) {
      double value = series.applyAsDouble(step);
      if (value >= low && value <= high) {
        height = y(value);
        path.append(path.isEmpty() ? "M" + x(step.seconds()) + " " : "H" + x(step.seconds()) + "V")
            .append(height);
      }
    }
    if (!path.isEmpty()) {
      svg.append("<path class='%s' d='%sH%s'/>\n".formatted(style, path, RIGHT));
      svg.append("<circle class='%s' r='3' cx='%s' cy='%s'/>\n".formatted(style, RIGHT, height));
    }
  }

  private void label(long x, long y, String anchor, String style, String text) {
    svg.append(
        "<text x='%s' y='%s' text-anchor='%s' class='%s'>%s</text>\n"
            .formatted(x, y, anchor, style, text));
  }

  private long x(double time) {
    return Math.round(LEFT + (RIGHT - LEFT) * Math.min(1, time / seconds));
  }

  private long y(double value) {
    return Math.round(BOTTOM - (BOTTOM - TOP) * (value - low) / (high - low));
  }
}
