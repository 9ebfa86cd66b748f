package napor.calc.network.epanet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.calc.Require;
import napor.calc.network.Friction;
import napor.calc.network.Polyline;
import org.jspecify.annotations.Nullable;

/** A file's units, head-loss formula, patterns and curves: what its nodes and links are read by. */
final class InpOptions {
    /** EPANET's water at 20 °C: 1.1·10⁻⁵ ft²/s. */
    static final double WATER_VISCOSITY_M2S = 1.1e-5 * Friction.FOOT_M * Friction.FOOT_M;
    /** Above this a file's viscosity is a multiple of water's; else it is the value itself. */
    private static final double RELATIVE_VISCOSITY_FROM = 1e-3;
    /** They steer EPANET's own iterations, its reports, water quality, or features that are refused where used. */
    private static final List<String> IDLE = List.of(
            "TRIAL",
            "ACCU",
            "UNBA",
            "CHECKFREQ",
            "MAXCHECK",
            "DAMPLIMIT",
            "HEADERROR",
            "FLOWCHANGE",
            "HTOL",
            "QTOL",
            "RQTOL",
            "QUAL",
            "DIFF",
            "TOLER",
            "SEGM",
            "MAP",
            "VERI",
            "HYDR",
            "PRES",
            "EMIT",
            "BACKFLOW",
            "MINI",
            "REQ");

    private final Map<String, List<Double>> patterns = new HashMap<>();
    private final Map<String, List<InpLine>> curves = new HashMap<>();
    private FlowUnits units = FlowUnits.GPM;
    private String formula = "H-W";
    private @Nullable PressureUnits pressureUnits;
    private double specificGravity = 1;
    private double viscosity = 1;
    private double demandMultiplier = 1;
    private String defaultPattern = "1";
    private long patternStartS;
    private long patternStepS = 3600;

    InpOptions(InpSections file, List<InpNote> warnings) {
        file.each("OPTIONS", line -> option(line, warnings));
        file.each("TIMES", this::time);
        file.each("PATTERNS", line -> {
            List<Double> factors = patterns.computeIfAbsent(line.id(), id -> new ArrayList<>());
            IntStream.range(1, line.words().size()).forEach(index -> factors.add(line.number(index)));
        });
        file.each(
                "CURVES",
                line -> curves.computeIfAbsent(line.id(), id -> new ArrayList<>())
                        .add(line));
        file.refuseIfWrong();
    }

    FlowUnits units() {
        return units;
    }

    /** A valve's setting. */
    double pressureHeadM(double pressure) {
        return Objects.requireNonNullElse(pressureUnits, units.isAmerican() ? PressureUnits.PSI : PressureUnits.METERS)
                .headM(pressure, specificGravity);
    }

    Friction friction(double roughness) {
        return switch (formula) {
            case "D-W" ->
                new Friction.DarcyWeisbach(
                        units.metres(roughness),
                        viscosity > RELATIVE_VISCOSITY_FROM
                                ? viscosity * WATER_VISCOSITY_M2S
                                : units.metres(units.metres(viscosity)));
            case "C-M" -> new Friction.Manning(roughness);
            default -> new Friction.HazenWilliams(roughness);
        };
    }

    /** The demand at time zero, from a base demand at this place in a line and the pattern after it. */
    double demandM3h(InpLine line, int index) {
        double factor = line.has(index + 1)
                ? factor(line, index + 1)
                : atTimeZero(patterns.getOrDefault(defaultPattern, List.of()));
        return units.m3h(line.numberOr(index, 0)) * factor * demandMultiplier;
    }

    /** The value at time zero of the pattern named at this place in a line; one if none is. */
    double factor(InpLine line, int index) {
        if (!line.has(index)) {
            return 1;
        }
        List<Double> pattern = patterns.get(line.word(index));
        if (pattern == null) {
            throw line.fault("inp.noPattern", line.id(), line.word(index));
        }
        return atTimeZero(pattern);
    }

    /** The curve named at this place in a line, against m³/h. */
    Polyline curve(InpLine line, int index, DoubleUnaryOperator toOurUnit) {
        List<InpLine> points = curves.get(line.word(index));
        if (points == null) {
            throw line.fault("inp.noCurve", line.id(), line.word(index));
        }
        return new Polyline(
                points.stream().mapToDouble(point -> units.m3h(point.number(1))).toArray(),
                points.stream()
                        .mapToDouble(point -> point.number(2))
                        .map(toOurUnit)
                        .toArray());
    }

    private double atTimeZero(List<Double> pattern) {
        return pattern.isEmpty() ? 1 : pattern.get((int) (patternStartS / patternStepS % pattern.size()));
    }

    private void option(InpLine line, List<InpNote> warnings) {
        if (line.is(0, "UNIT")) {
            units = Arrays.stream(FlowUnits.values())
                    .filter(each -> line.is(1, each.name()))
                    .findFirst()
                    .orElseThrow(() -> line.fault("inp.keyword", line.id(), line.word(1)));
        } else if (line.is(0, "HEADL")) {
            formula = Stream.of("H-W", "D-W", "C-M")
                    .filter(each -> line.is(1, each))
                    .findFirst()
                    .orElseThrow(() -> line.fault("inp.keyword", line.id(), line.word(1)));
        } else if (line.is(0, "PRES") && !line.is(1, "EXP")) {
            pressureUnits = Arrays.stream(PressureUnits.values())
                    .filter(each -> line.is(1, each.name()))
                    .findFirst()
                    .orElseThrow(() -> line.fault("inp.keyword", line.id(), line.word(1)));
        } else if (line.is(0, "SPEC")) {
            specificGravity = Require.positive("specific gravity", line.numberOr(2, 1));
            if (specificGravity != 1) {
                warnings.add(line.note("inp.gravity", String.join(" ", line.words())));
            }
        } else if (line.is(0, "VISC")) {
            viscosity = Require.positive("viscosity", line.number(1));
        } else if (line.is(0, "PATT")) {
            defaultPattern = line.has(1) ? line.word(1) : defaultPattern;
        } else if (line.is(0, "DEMAND") && line.is(1, "MODEL")) {
            if (!line.is(2, "DDA")) {
                throw line.fault("inp.unsupported", "DEMAND MODEL " + line.word(2));
            }
        } else if (line.is(0, "DEMAND")) {
            demandMultiplier = Require.notNegative("multiplier", line.number(2));
        } else if (IDLE.stream().noneMatch(idle -> line.is(0, idle))) {
            warnings.add(line.note("inp.optionLeft", String.join(" ", line.words())));
        }
    }

    private void time(InpLine line) {
        if (line.is(0, "PATT") && line.is(1, "TIME")) {
            long step = seconds(line);
            patternStepS = step == 0 ? patternStepS : step;
        } else if (line.is(0, "PATT") && line.is(1, "STAR")) {
            patternStartS = seconds(line);
        }
    }

    /** "1:30", "1.5", "90 MIN" or "6 PM". */
    private static long seconds(InpLine line) {
        List<String> parts = List.of(line.word(2).split(":", -1));
        double hours = 0;
        for (int i = 0; i < parts.size(); i++) {
            hours += new InpLine(line.number(), line.section(), List.of(line.id(), parts.get(i)), "").number(1)
                    / Math.pow(60, i);
        }
        if (line.is(3, "SEC")) {
            hours /= 3600;
        } else if (line.is(3, "MIN")) {
            hours /= 60;
        } else if (line.is(3, "DAY")) {
            hours *= 24;
        } else if (line.is(3, "AM") || line.is(3, "PM")) {
            hours = hours % 12 + (line.is(3, "PM") ? 12 : 0);
        }
        return Math.round(Require.notNegative("time", hours) * 3600);
    }
}
