package napor.wellfield;

import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import napor.calc.hydraulics.Pressure;
import napor.calc.network.PumpLaw;
import napor.calc.network.field.LoggedRegime;
import napor.calc.network.field.WellField;
import org.hibernate.Session;

/** Lays the logs of a field's wells side by side, hour by hour, in two queries. */
@Singleton
public class FieldLogs {
    private static final int DAYS = 28;
    /** A flow or a power below this share of the usual one is a stopped pump and a sensor's drift. */
    private static final double STOPPED_SHARE = 0.1;

    private static final String LAST_DAY =
            "select cast(max(day) as text) from telemetry_day where well_id in (:wells) and day <= :asOf";
    private static final String HOURS = """
            select cast(well_id as float8), cast(floor(extract(epoch from time) / 3600) as float8) as hour,
                min(flow_m3h), max(flow_m3h), avg(flow_m3h), min(power_kw), max(power_kw), avg(power_kw),
                avg(coalesce(outlet_pressure_mpa, pressure_mpa)), avg(frequency_hz)
            from telemetry_sample s
            where well_id in (:wells) and time >= :from and time < :to and not exists (
                select 1 from telemetry_exclusion e
                where e.well_id = s.well_id and s.time >= e.starts_at and s.time < e.ends_at)
            group by 1, 2""";
    private static final int FLOW = 2;
    private static final int POWER = 5;
    private static final int PRESSURE = 8;
    private static final int FREQUENCY = 9;

    private final EntityManager entities;

    FieldLogs(EntityManager entities) {
        this.entities = entities;
    }

    /** The last four weeks that have a log, up to the model's day. Empty if no hour in them is steady in every well. */
    public Optional<FieldLog> of(FieldModel model) {
        Map<Long, Integer> pumps = new HashMap<>();
        model.wells().forEach((pump, well) -> pumps.put(well.well().id, pump));
        Session session = entities.unwrap(Session.class);
        String last = pumps.isEmpty()
                ? null
                : session.createNativeQuery(LAST_DAY, String.class)
                        .setParameterList("wells", pumps.keySet())
                        .setParameter("asOf", model.asOf())
                        .uniqueResult();
        if (last == null) {
            return Optional.empty();
        }
        LocalDate to = LocalDate.parse(last);
        LocalDate from = to.minusDays(DAYS - 1);
        ZoneId zone = model.intake().zone();
        Map<Long, Map<Integer, LoggedRegime.Logged>> running = new TreeMap<>();
        Map<Long, Integer> steadyWells = new HashMap<>();
        Set<Integer> logged = new HashSet<>();
        for (Object[] row : session.createNativeQuery(HOURS, Object[].class)
                .setParameterList("wells", pumps.keySet())
                .setParameter("from", from.atStartOfDay(zone).toOffsetDateTime())
                .setParameter("to", to.plusDays(1).atStartOfDay(zone).toOffsetDateTime())
                .list()) {
            int pump = Objects.requireNonNull(pumps.get(((Double) row[0]).longValue()));
            long hour = ((Double) row[1]).longValue();
            int signal = row[FLOW] != null ? FLOW : POWER;
            if (row[signal] instanceof Double least && row[signal + 1] instanceof Double most) {
                double stopped = STOPPED_SHARE * usual(model.field(), pump, signal);
                Map<Integer, LoggedRegime.Logged> wells = running.computeIfAbsent(hour, key -> new HashMap<>());
                logged.add(pump);
                if (least > stopped) {
                    wells.put(pump, reading(model, pump, row));
                }
                steadyWells.merge(hour, least > stopped || most <= stopped ? 1 : 0, Integer::sum);
            }
        }
        running.keySet().removeIf(hour -> steadyWells.getOrDefault(hour, 0) < logged.size());
        List<LoggedRegime> regimes = LoggedRegime.of(awayFromSwitching(running));
        return regimes.isEmpty()
                ? Optional.empty()
                : Optional.of(new FieldLog(
                        from, to, regimes, model.field().names(model.field().those(pump -> !logged.contains(pump)))));
    }

    /** An hourly log shows the hour of a switch as a low flow, so such hours are left out, unless most are such. */
    private static Collection<Map<Integer, LoggedRegime.Logged>> awayFromSwitching(
            Map<Long, Map<Integer, LoggedRegime.Logged>> hours) {
        List<Map<Integer, LoggedRegime.Logged>> calm = hours.entrySet().stream()
                .filter(hour -> Stream.of(hour.getKey() - 1, hour.getKey() + 1)
                        .allMatch(next -> hours.getOrDefault(next, hour.getValue())
                                .keySet()
                                .equals(hour.getValue().keySet())))
                .map(Map.Entry::getValue)
                .toList();
        return calm.size() < hours.size() / 4 + 1 ? hours.values() : calm;
    }

    private static double usual(WellField field, int pump, int signal) {
        PumpLaw law = field.lawOf(pump);
        return signal == FLOW ? law.startFlowM3h() : field.pumps().get(pump).powerKw(law, law.startFlowM3h());
    }

    private static LoggedRegime.Logged reading(FieldModel model, int pump, Object[] row) {
        Double headM =
                row[PRESSURE] instanceof Double mpa ? model.gaugeElevationM(pump) + new Pressure(mpa).asHeadM() : null;
        Double speed = row[FREQUENCY] instanceof Double hertz ? hertz / model.ratedHz(pump) : null;
        return new LoggedRegime.Logged((Double) row[FLOW + 2], headM, (Double) row[POWER + 2], speed);
    }
}
