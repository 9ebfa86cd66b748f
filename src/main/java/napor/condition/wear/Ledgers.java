package napor.condition.wear;

import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import napor.calc.books.Dial;
import napor.calc.books.Ledger;
import napor.calc.books.Span;
import napor.calc.logs.Channel;
import napor.calc.logs.Sample;
import napor.database.IdSet;
import napor.registry.Well;
import napor.telemetry.Logs;
import org.jspecify.annotations.Nullable;

/** Reads wells' meter books: the months as written, then readings and daily amounts, then the totals in their logs. */
@Singleton
class Ledgers {
    private final EntityManager entities;
    private final Logs logs;

    /** A dated line, without the weight of an entity: a daily journal has thousands. */
    record DatedLine(
            Long wellId,
            LocalDate date,
            @Nullable Double waterMeterM3,
            @Nullable Double energyMeterKwh,
            @Nullable Double multiplier,
            @Nullable Double newWaterMeterM3,
            @Nullable Double newEnergyMeterKwh,
            @Nullable Double volumeM3,
            @Nullable Double energyKwh,
            @Nullable Double hours) {}

    Ledgers(EntityManager entities, Logs logs) {
        this.entities = entities;
        this.logs = logs;
    }

    /** By well id, one for each. */
    Map<Long, Ledger> of(List<Well> wells, LocalDate asOf) {
        Map<Long, Well> byId =
                wells.stream().collect(Collectors.toMap(well -> well.id, well -> well, (one, same) -> one));
        Map<Long, Ledger> ledgers = byId.keySet().stream().collect(Collectors.toMap(id -> id, id -> new Ledger()));
        String months =
                "select well.id, month, volumeM3, energyKwh, hours from MeterBookMonth where holds(?1, well.id) and month <= ?2";
        for (Object[] row : entities.createQuery(months, Object[].class)
                .setParameter(1, IdSet.of(byId.keySet()))
                .setParameter(2, YearMonth.from(asOf))
                .getResultList()) {
            Ledger ledger = Objects.requireNonNull(ledgers.get((Long) row[0]));
            YearMonth month = (YearMonth) row[1];
            if (row[2] instanceof Double m3) {
                ledger.add(Ledger.Booked.WATER, month, m3);
            }
            if (row[3] instanceof Double kwh) {
                ledger.add(
                        Ledger.Booked.ENERGY,
                        month,
                        kwh * multiplierOf(Objects.requireNonNull(byId.get((Long) row[0]))));
            }
            if (row[4] instanceof Double hours) {
                ledger.add(Ledger.Booked.HOURS, month, hours);
            }
        }
        Map<Long, List<DatedLine>> lines = entities
                .createQuery("""
                        select well.id, date, waterMeterM3, energyMeterKwh, multiplier, newWaterMeterM3, newEnergyMeterKwh,
                            volumeM3, energyKwh, hours
                        from MeterReading where holds(?1, well.id) and date <= ?2 order by date""", DatedLine.class)
                .setParameter(1, IdSet.of(byId.keySet()))
                .setParameter(2, asOf)
                .getResultList()
                .stream()
                .collect(Collectors.groupingBy(DatedLine::wellId));
        Map<Long, NavigableMap<LocalDate, Sample>> logged = logs.totals(
                byId.values().stream().collect(Collectors.toMap(well -> well.id, well -> well.intake.zone())), asOf);
        ledgers.forEach((id, ledger) -> {
            double multiplier = multiplierOf(Objects.requireNonNull(byId.get(id)));
            addLines(lines.getOrDefault(id, List.of()), multiplier, ledger);
            addLogged(logged.getOrDefault(id, new TreeMap<>()), multiplier, ledger);
        });
        return ledgers;
    }

    private static double multiplierOf(Well well) {
        return Objects.requireNonNullElse(well.bookMultiplier, 1.0);
    }

    private static void addLines(List<DatedLine> lines, double ofWell, Ledger ledger) {
        double multiplier = lines.stream()
                .map(DatedLine::multiplier)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(ofWell);
        List<Dial.Shown> water = new ArrayList<>();
        List<Dial.Shown> energy = new ArrayList<>();
        for (DatedLine line : lines) {
            multiplier = Objects.requireNonNullElse(line.multiplier, multiplier);
            if (line.waterMeterM3 != null) {
                water.add(new Dial.Shown(line.date, line.waterMeterM3, line.newWaterMeterM3, 1));
            }
            if (line.energyMeterKwh != null) {
                energy.add(new Dial.Shown(line.date, line.energyMeterKwh, line.newEnergyMeterKwh, multiplier));
            }
        }
        ledger.add(Ledger.Booked.WATER, new Dial(water));
        ledger.add(Ledger.Booked.ENERGY, new Dial(energy));
        ledger.add(Ledger.Booked.WATER, amounts(lines, DatedLine::volumeM3, 1));
        ledger.add(Ledger.Booked.ENERGY, amounts(lines, DatedLine::energyKwh, ofWell));
        ledger.add(Ledger.Booked.HOURS, amounts(lines, DatedLine::hours, 1));
    }

    /** Beside a reading, an amount is what has run up since the reading before. */
    private static List<Span> amounts(
            List<DatedLine> lines, Function<DatedLine, @Nullable Double> column, double factor) {
        NavigableMap<LocalDate, Double> alone = new TreeMap<>();
        List<Span> spans = new ArrayList<>();
        LocalDate readOn = null;
        for (DatedLine line : lines) {
            Double amount = column.apply(line);
            boolean read = line.waterMeterM3 != null || line.energyMeterKwh != null;
            if (amount != null && !read) {
                alone.put(line.date, factor * amount);
            } else if (amount != null && readOn != null) {
                spans.add(new Span(readOn, line.date, factor * amount));
            }
            readOn = read ? line.date : null;
        }
        spans.addAll(Span.ofAmounts(alone));
        return spans;
    }

    private static void addLogged(NavigableMap<LocalDate, Sample> rows, double multiplier, Ledger ledger) {
        addMetered(Ledger.Booked.WATER, column(rows, Channel.WATER_METER), 1, ledger);
        addMetered(Ledger.Booked.ENERGY, column(rows, Channel.ENERGY_METER), multiplier, ledger);
        ledger.add(Ledger.Booked.WATER, Span.ofHourlyMeans(column(rows, Channel.FLOW)));
        ledger.add(Ledger.Booked.ENERGY, Span.ofHourlyMeans(column(rows, Channel.POWER)));
    }

    /** A log stores any bare volume or energy as a meter's total, though it may be the amount of its day or month. */
    private static void addMetered(
            Ledger.Booked what, NavigableMap<LocalDate, Double> values, double multiplier, Ledger ledger) {
        if (Dial.areAmounts(List.copyOf(values.values()))) {
            values.replaceAll((day, amount) -> amount * multiplier);
            ledger.add(what, Span.ofAmounts(values));
        } else {
            ledger.add(
                    what,
                    new Dial(values.entrySet().stream()
                            .map(row -> new Dial.Shown(row.getKey(), row.getValue(), null, multiplier))
                            .toList()));
        }
    }

    private static NavigableMap<LocalDate, Double> column(NavigableMap<LocalDate, Sample> rows, Channel channel) {
        NavigableMap<LocalDate, Double> values = new TreeMap<>();
        rows.forEach((day, sample) -> {
            if (channel.isPossible(sample.value(channel)) && sample.value(channel) >= 0) {
                values.put(day, sample.value(channel));
            }
        });
        return values;
    }
}
