import static dev.halfspace.dsl.Algebra.*;
import static java.lang.Math.*;

import dev.halfspace.dsl.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

@Model class Plant {
  record Fuel(@Unit("USD/MWh") double price, @Unit("kg/GJ") double carbon) {}

  @Unit("kW/MW") static final double KW_PER_MW = 1000;
  @Unit("kJ/(kg*K)") final double heatCapacity = 4.18;
  @Unit("K") double rise = 30;
  @Unit("degC") double ambient = 20;
  @Unit("h") double hours = 2;
  @Unit("s") double step = 1;
  @Unit("MW") double[] limits = {1, 2};
  @Unit("MW") List<Double> demands = List.of();
  @Unit("USD") double budget;
  @Unit("EUR") double grant;
  @Unit("J/mol") double activation;
  @Unit("J/(mol K)") double gasConstant;
  @Unit("deg") double tilt;
  @Unit("%") double share;
  double anything = 2;
  Fuel fuel = new Fuel(30, 50);

  @Var(min = 0) @Unit("kg/s") double flow;
  @Var(min = 0) @Unit("kW") double duty;
  @Var(min = 0) @Unit("MW") double[] power = new double[2];
  @Var(min = 1) @Unit("K") double temperature;
  @Var(min = 1) @Unit("m") double side;
  @Var(min = 1) @Unit("m3") double volume;
  @Var @Unit("m/s²") double[] push = new double[2];
  @Var boolean on;

  @Unit("1") double rate(@Unit("K") double t) { return exp(-activation / (gasConstant * t)); }

  @Constraint boolean balance() { return duty == flow * heatCapacity * rise && duty <= 0.9 * KW_PER_MW * sum(power) + 5; }
  @Constraint boolean money() { return fuel.price() * power[0] * hours + (on ? budget : 0) <= 2 * budget && anything * duty <= budget; }
  @Constraint boolean shapes() { return pow(side, 3) <= volume && cbrt(volume) + sqrt(side * side) + hypot(side, 1) <= 9 && max(duty, 0) >= 1; }
  @Constraint boolean pure() { return rate(temperature) + log(temperature / rise) + sin(toRadians(tilt)) <= 2 && rate(ambient + 273.15) * duty <= duty; }
  @Constraint boolean lists() { return forAll(demands, d -> power[0] >= d) && power[1] <= demands.get(0) && power[0] * count(2, i -> on) <= limits[0]; }
  @Constraint boolean motion() {
    double position = 0, speed = 5;
    for (double a : push) { position += speed * step; speed += a * step; }
    return position <= side;
  }

  @Constraint boolean a() { return duty == flow * heatCapacity; } // error: [UnitMismatch] 'duty == flow * heatCapacity' compares kW with kJ/(s*K).
  @Constraint boolean b() { return duty >= limits[0]; } // error: [UnitMismatch] 'duty >= limits[0]' compares kW with MW. Convert MW to kW: multiply by a constant '@Unit("kW/MW") static final double FACTOR = 1000;'.
  @Constraint boolean c() { return duty + flow <= 1; } // error: [UnitMismatch] 'duty + flow' adds kW and kg/s.
  @Constraint boolean d() { return duty <= 1000 * power[0]; } // error: [UnitMismatch]
  @Constraint boolean e() { return exp(temperature) <= 9; } // error: [UnitMismatch] 'exp(temperature)' needs a pure number, but is given K. Divide by a reference value in K.
  @Constraint boolean f() { return fuel.price() * power[0] * hours <= grant; } // error: [UnitMismatch] 'fuel.price() * power[0] * hours <= grant' compares USD with EUR.
  @Constraint boolean g() { return fuel.price() * power[0] * step <= budget; } // error: [UnitMismatch]
  @Constraint boolean h() { return rate(side) <= 1; } // error: [UnitMismatch] 'side' is in m, but 't' is declared in K.
  @Constraint boolean i() { return rate(ambient) * duty <= 1; } // error: [UnitMismatch] 'ambient' is in degC, but 't' is declared in K. The scales start at different zeros
  @Constraint boolean j() { return (on ? duty : side) <= 1; } // error: [UnitMismatch] 'on ? duty : side' chooses between kW and m.
  @Constraint boolean k() { return min(duty, power[0]) <= 1; } // error: [UnitMismatch]
  @Constraint boolean l() { return side * sin(tilt) <= 1; } // error: [UnitMismatch] 'sin(tilt)' needs a pure number, but is given deg.
  @Constraint boolean m() { double t = 0; for (double p : power) { t += p; } return t <= duty; } // error: [UnitMismatch] 't <= duty' compares MW with kW.
  @Constraint boolean n() { return forAll(demands, d -> duty >= d); } // error: [UnitMismatch]
  @Constraint boolean o() { @Unit("m^2") double area = side; return area <= 1; } // error: [UnitMismatch] 'side' is in m, but 'area' is declared in m^2.
  @Constraint boolean p() { return share * duty <= duty; } // error: [UnitMismatch]
  @Constraint boolean q() { return square(side) <= volume; } // error: [UnitMismatch] 'square(side) <= volume' compares m^2 with m^3.
  @Constraint boolean r() { return pow(2, side) <= 9; } // error: [UnitMismatch]
  @Constraint boolean s() { double[] e = new double[2]; for (int i = 0; i < 2; i++) { e[i] = power[i] * hours; } return e[0] <= limits[0]; } // error: [UnitMismatch]
  @Unit("USD") @Minimize double cost() { return fuel.price() * power[0]; } // error: [UnitMismatch] 'fuel.price() * power[0]' is in USD*MW/MWh, but 'cost' is declared in USD.
  @Unit("kWh") double report() { return duty * step; } // error: [UnitMismatch]

  Plant(@Unit("min") double minutes, @Unit("K") double warming) {
    rise = warming;
    hours = minutes; // error: [UnitMismatch] 'minutes' is in min, but 'hours' is declared in h.
    fuel = new Fuel(budget, 1); // error: [UnitMismatch] 'budget' is in USD, but 'price' is declared in USD/MWh.
  }
}

class Shared {
  @Formula @Unit("Pa") static double drop(@Unit("kg/m3") double density, @Unit("m/s") double speed) { return 0.5 * density * speed * speed; }
  @Formula @Unit("bar") static double wrong(@Unit("kg/m3") double density, @Unit("m/s") double speed) { return density * speed * speed; } // error: [UnitMismatch]
}

@Model class Misspelt {
  record Item(@Unit("kgg") double mass) {} // error: [InvalidUnit] The unit "kgg" of 'mass' has the unknown name 'kgg'.

  @Unit("KW") double a; // error: [InvalidUnit] The unit "KW" of 'a' has the unknown name 'KW'. Did you mean 'kW'?
  @Unit("kg/(m") double b; // error: [InvalidUnit] The unit "kg/(m" of 'b' ends too early.
  @Unit("USD/{truck}") double c;
}

@Model class Streamed {
  record Feed(@Unit("kg/s") double flow) {}

  @Var @Unit("kW") double[] power = new double[2];
  @Unit("MW") java.util.List<Double> caps = java.util.List.of(1.0);

  @Constraint boolean a() { return java.util.Arrays.stream(power).sum() <= caps.get(0); } // error: [UnitMismatch]
  @Constraint boolean b() { return caps.stream().allMatch(cap -> power[0] <= cap); } // error: [UnitMismatch]
  @Constraint boolean c() { return new Feed(power[0]).flow() <= 1; } // error: [UnitMismatch]
}
