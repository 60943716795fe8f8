package example;

import dev.halfspace.Halfspace;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Result;
import dev.halfspace.Status;
import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;
import dev.halfspace.problem.Problem;
import java.util.List;
import java.util.Locale;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Solves scenarios on Spark. Problems and options travel out, and results travel back. */
public final class SparkSweep {
  private SparkSweep() {}

  /** Each pump costs 5 to keep, and the cube of its flow to run. */
  @Model
  static class Station {
    final double demand;

    @Var(min = 1, max = 50)
    int pumps;

    @Var(min = 0.1, max = 4)
    double flow;

    Station(double demand) {
      this.demand = demand;
    }

    @Minimize
    double cost() {
      return pumps * (5 + Math.pow(flow, 3));
    }

    @Constraint
    boolean delivers() {
      return pumps * flow >= demand;
    }
  }

  public static void main(String[] arguments) {
    List<Double> demands = List.of(3.0, 6.0, 9.0, 12.0, 15.0, 18.0, 21.0, 24.0);
    List<Problem> problems = demands.stream().map(Station::new).map(Problem::of).toList();
    Options options = Options.defaults().with(Option.TIME_LIMIT, 60.0);

    SparkConf local =
        new SparkConf().setAppName("sweep").setMaster("local[2]").set("spark.ui.enabled", "false");
    List<Result> results;
    try (JavaSparkContext spark = new JavaSparkContext(local)) {
      spark.setLogLevel("WARN");
      results = spark.parallelize(problems).map(p -> Halfspace.solve(p, options)).collect();
    }

    for (int k = 0; k < results.size(); k++) {
      Result result = results.get(k);
      if (result.status() != Status.OPTIMAL) {
        throw new IllegalStateException("demand " + demands.get(k) + ": " + result);
      }
      System.out.printf(
          Locale.ROOT,
          "demand %4.0f: %2.0f pumps, cost %.3f%n",
          demands.get(k),
          result.value("pumps"),
          result.objective());
    }
  }
}
