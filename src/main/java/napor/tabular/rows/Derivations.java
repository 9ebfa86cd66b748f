package napor.tabular.rows;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.calc.pump.Power;
import napor.tabular.table.Column;
import napor.tabular.table.DerivedColumn;
import napor.tabular.table.Schema;
import org.jspecify.annotations.Nullable;

/** Works out a row's power from its current, and its dynamic level from its drawdown or from the water over a sensor. */
final class Derivations {
    /** A 380 or 400 V network shows so much between a phase and the neutral. */
    private static final double LEAST_PHASE_V = 190;

    private static final double MOST_PHASE_V = 260;
    /** Below this, a drive lowers the line voltage into the same range. */
    private static final double FULL_SPEED_HZ = 45;

    private static final String STATIC_LEVEL = "static_level_m";

    private final Schema schema;
    private final Place place;
    private final Findings findings;
    private final int[] results;
    private final Set<String> told = new HashSet<>();
    /** By record: a survey often has its static level on the first step only. */
    private final Map<List<String>, Double> staticLevels = new HashMap<>();

    /** A row in the making. */
    private final class Cells {
        final @Nullable Object[] values;
        final List<Source> sources;
        final int line;

        Cells(@Nullable Object[] values, List<Source> sources, int line) {
            this.values = values;
            this.sources = sources;
            this.line = line;
        }

        @Nullable
        Double number(String column) {
            int index = schema.indexOf(column);
            return index < 0 ? null : (Double) values[index];
        }

        Source source(String column) {
            return sources.get(schema.indexOf(column));
        }

        boolean isConstant(String column) {
            return source(column).isGiven()
                    || (source(column).fact() != null && source(column).fields().isEmpty());
        }
    }

    Derivations(Schema schema, Place place, Findings findings) {
        this.schema = schema;
        this.place = place;
        this.findings = findings;
        this.results = schema.formulas().stream()
                .map(DerivedColumn::result)
                .mapToInt(schema::indexOf)
                .distinct()
                .toArray();
    }

    /** Returns the bits of the results whose absence has been explained to the user. */
    long complete(@Nullable Object[] values, List<Source> sources, int line, long wrong) {
        long explained = 0;
        for (int result : results) {
            DerivedColumn formula = sources.get(result).formula();
            if (formula == null) {
                continue;
            }
            Cells row = new Cells(values, sources, line);
            Double staticM = formula == DerivedColumn.LEVEL ? staticLevel(row) : null;
            Double lead = row.number(formula.lead().name());
            if (formula.parts().stream().anyMatch(part -> (wrong & 1L << schema.indexOf(part.name())) != 0)) {
                explained |= 1L << result;
            } else if (lead != null && values[result] == null) {
                values[result] = switch (formula) {
                    case POWER -> power(lead, row);
                    case LEVEL -> level(lead, staticM, row);
                    case SUBMERGED -> levelOverSensor(lead, row);
                };
                explained |= 1L << result;
            }
        }
        return explained;
    }

    private @Nullable Double power(double currentA, Cells row) {
        if (currentA == 0) {
            return 0.0;
        }
        Double lineV = lineVoltage(row);
        Double factor = row.number("power_factor");
        if (lineV == null || factor == null || currentA < 0 || lineV < 0 || factor < 0 || factor > 1) {
            warnOnce("import.derived.noPower", "current_a", row);
            return null;
        } else if (row.isConstant("voltage_v") || row.isConstant("power_factor")) {
            warnOnce("import.derived.estimated", "current_a", row);
        }
        return rounded(Power.inputKw(lineV, currentA, factor));
    }

    private @Nullable Double lineVoltage(Cells row) {
        Double volts = row.number("voltage_v");
        Double hertz = row.number("frequency_hz");
        if (volts == null) {
            Double phaseV = row.number("phase_voltage_v");
            return phaseV == null ? null : (Double) (phaseV * Math.sqrt(3));
        } else if (volts >= LEAST_PHASE_V && volts <= MOST_PHASE_V && (hertz == null || hertz >= FULL_SPEED_HZ)) {
            warnOnce("import.derived.phaseVoltage", "voltage_v", row);
            return volts * Math.sqrt(3);
        }
        return volts;
    }

    private @Nullable Double staticLevel(Cells row) {
        Double written = row.number(STATIC_LEVEL);
        if (schema.grouped()) {
            List<String> key = IntStream.range(0, row.values.length)
                    .filter(i -> schema.readable().get(i).isKey())
                    .mapToObj(i -> String.valueOf(row.values[i]))
                    .toList();
            return written == null ? staticLevels.get(key) : staticLevels.merge(key, written, (old, now) -> now);
        } else if (schema.column(STATIC_LEVEL).scope() == Column.Scope.POINT
                && row.isConstant(STATIC_LEVEL)
                && !row.source(STATIC_LEVEL).isGiven()) {
            // The header block's level is what the drawdowns are counted from, and was not measured on each date.
            row.values[schema.indexOf(STATIC_LEVEL)] = null;
        }
        return written;
    }

    private @Nullable Double level(double drawdownM, @Nullable Double staticM, Cells row) {
        if (staticM != null) {
            return rounded(staticM + drawdownM);
        } else if (schema.grouped()) {
            findings.error(Row.problem(
                    row.source(STATIC_LEVEL), STATIC_LEVEL, place, row.line, Message.of("import.cell.missing")));
        } else {
            warnOnce("import.derived.noLevel", "drawdown_m", row);
        }
        return null;
    }

    /** A probe that hangs dry reads about zero, whatever the level under it. */
    private @Nullable Double levelOverSensor(double waterM, Cells row) {
        Double sensorM = row.number(DerivedColumn.SENSOR_DEPTH);
        String lead = DerivedColumn.SUBMERGED.lead().name();
        if (sensorM == null || waterM <= 0) {
            warnOnce(sensorM == null ? "import.derived.noSensorDepth" : "import.derived.drySensor", lead, row);
            return null;
        } else if (waterM > sensorM) {
            warnOnce("import.derived.overWellhead", lead, row);
        }
        return rounded(sensorM - waterM);
    }

    private void warnOnce(String key, String column, Cells row) {
        if (told.add(key)) {
            findings.warn(Row.problem(row.source(column), column, place, row.line, Message.of(key)));
        }
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }
}
