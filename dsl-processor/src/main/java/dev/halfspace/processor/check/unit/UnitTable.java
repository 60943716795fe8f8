package dev.halfspace.processor.check.unit;

import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The names of units. Each currency is a dimension of its own, as rates are data. */
final class UnitTable {
  /** Names, then a factor and a unit in earlier names. A star marks those that take prefixes. */
  private static final String DEFINITIONS =
      """
      kg = 1000 g
      *t, *tonne = 1000 kg
      *L, *l, *litre, *liter = 0.001 m^3
      *metre, *meter = 1 m
      *gram = 1 g
      sec, *second = 1 s
      *mole = 1 mol
      kelvin, degC, °C, celsius = 1 K
      degF, °F, degR = 1 5*K/9
      min, minute = 60 s
      h, hr, hour = 60 min
      d, day = 24 h
      wk, week = 7 d
      a, y, yr, year = 365 d
      mo, month = 1 yr/12
      *Hz = 1 1/s
      rpm = 1 1/min
      *N, *newton = 1 kg*m/s^2
      *Pa, *pascal = 1 N/m^2
      *J, *joule = 1 N*m
      *W, *watt, *VA, *var, *VAr, *VAR = 1 J/s
      *Wh = 1 W*h
      *C, coulomb = 1 A*s
      *Ah = 1 A*h
      *ampere, *amp = 1 A
      *V, *volt = 1 W/A
      *ohm, *Ohm, *Ω = 1 V/A
      *S = 1 A/V
      *F = 1 C/V
      *Wb = 1 V*s
      *T = 1 Wb/m^2
      *H = 1 Wb/A
      *M = 1 mol/L
      *rad, radian, sr, pu, item, unit, piece, pcs, each = 1 1
      *lm = 1 cd
      *lx = 1 cd/m^2
      *Bq = 1 1/s
      *Gy, *Sv = 1 J/kg
      *kat = 1 mol/s
      deg, °, degree = 0.017453292519943295 1
      %, percent = 0.01 1
      ppm = 1e-6 1
      ppb = 1e-9 1
      *bar = 1e5 Pa
      atm = 101325 Pa
      mmHg, torr, Torr = 1 atm/760
      *P = 0.1 Pa*s
      *St = 1e-4 m^2/s
      *cal = 4.184 J
      *eV = 1.602176634e-19 J
      *Btu, *BTU = 1055.05585262 J
      MMBtu, MMBTU = 1e6 Btu
      therm = 1e5 Btu
      *toe = 41.868e9 J
      ha, hectare = 1e4 m^2
      in, inch = 0.0254 m
      ft, foot, feet = 12 in
      yd, yard = 3 ft
      mi, mile = 5280 ft
      nmi = 1852 m
      acre = 43560 ft^2
      mph = 1 mi/h
      kn, knot = 1 nmi/h
      gal, gallon = 231 in^3
      bbl, barrel = 42 gal
      lb, pound = 0.45359237 kg
      oz = 1 lb/16
      ton = 1000 kg
      lbmol = 453.59237 mol
      lbf = 9.80665 lb*m/s^2
      *psi = 1 lbf/in^2
      hp = 550 lbf*ft/s
      *B, *byte = 8 bit
      *$, dollar = 1 USD
      *€, euro = 1 EUR
      *£ = 1 GBP
      *¥ = 1 JPY
      """;

  private static final Map<String, Double> PREFIXES = prefixes();
  private static final Map<String, Measure> UNITS = new HashMap<>();
  private static final Set<String> TAKE_PREFIXES = new HashSet<>();

  static {
    for (String base :
        List.of("m", "g", "s", "A", "K", "mol", "cd", "bit", "USD", "EUR", "GBP", "JPY")) {
      UNITS.put(base, Measure.base(base));
      TAKE_PREFIXES.add(base);
    }
    DEFINITIONS.lines().forEach(UnitTable::define);
  }

  private UnitTable() {}

  static Measure find(String name) {
    Measure unit = lookUp(name);
    if (unit != null) {
      return unit;
    }
    String fix =
        "Use an SI unit, a currency code, or braces for a unit of your own: \"{" + name + "}\".";
    for (String prefix : List.of("", "k", "M", "G")) {
      for (String known : new TreeSet<>(prefix.isEmpty() ? UNITS.keySet() : TAKE_PREFIXES)) {
        if (name.equalsIgnoreCase(prefix + known)) {
          throw new UnitSyntaxException(
              "has the unknown name '" + name + "'", "Did you mean '" + prefix + known + "'?");
        }
      }
    }
    throw new UnitSyntaxException("has the unknown name '" + name + "'", fix);
  }

  private static @Nullable Measure lookUp(String name) {
    Measure whole = UNITS.getOrDefault(name, currency(name));
    if (whole != null) {
      return whole;
    }
    for (Map.Entry<String, Double> prefix : PREFIXES.entrySet()) {
      if (name.startsWith(prefix.getKey())) {
        String rest = name.substring(prefix.getKey().length());
        Measure unit = TAKE_PREFIXES.contains(rest) ? UNITS.get(rest) : currency(rest);
        if (unit != null) {
          return unit.named(name, prefix.getValue());
        }
      }
    }
    boolean plural = name.length() > 3 && name.endsWith("s") && !name.endsWith("ss");
    return plural ? lookUp(name.substring(0, name.length() - 1)) : null;
  }

  private static @Nullable Measure currency(String code) {
    if (code.length() != 3
        || UNITS.containsKey(code)
        || !code.chars().allMatch(Character::isUpperCase)) {
      return null;
    }
    try {
      return Measure.base(Currency.getInstance(code).getCurrencyCode());
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  private static void define(String line) {
    String[] sides = line.split(" = ", -1);
    String[] amount = sides[1].split(" ", -1);
    Measure unit = UnitParser.parse(amount[1]);
    for (String entry : sides[0].split(", ", -1)) {
      String name = entry.replace("*", "");
      UNITS.put(name, unit.named(name, Double.parseDouble(amount[0])));
      if (entry.startsWith("*")) {
        TAKE_PREFIXES.add(name);
      }
    }
  }

  private static Map<String, Double> prefixes() {
    Map<String, Double> factors = new LinkedHashMap<>();
    String powers =
        "da 1,h 2,k 3,M 6,G 9,T 12,P 15,E 18,Z 21,Y 24,d -1,c -2,m -3,u -6,µ -6,μ -6,n -9,p -12,"
            + "f -15,a -18,z -21,y -24,kilo 3,mega 6,giga 9,centi -2,milli -3,micro -6";
    for (String entry : powers.split(",", -1)) {
      String[] pair = entry.split(" ", -1);
      factors.put(pair[0], Double.parseDouble("1e" + pair[1]));
    }
    return factors;
  }
}
