package napor.planning.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import napor.access.IntakeLimit;
import napor.calc.logs.DaySummary;
import napor.measurements.LevelReading;
import napor.measurements.MeterBookMonth;
import napor.measurements.MeterReading;
import napor.measurements.MonthlyHours;
import napor.measurements.Survey;
import napor.records.Kinds;
import napor.records.RecordSearches;
import napor.records.Snapshots;
import napor.records.Stored;
import napor.registry.Installation;
import napor.registry.Well;
import napor.registry.WellEvent;
import napor.registry.WellNote;
import napor.settings.Setting;
import napor.settings.SettingGroup;
import napor.settings.SettingValues;
import napor.settings.Settings;
import napor.telemetry.Logs;
import napor.web.Typed;
import org.hibernate.Hibernate;

/** The stored data that a recommendation rests on, as plain JSON. */
@Singleton
class DocumentInputs {
    /** Later than any record, to take in all that is stored. */
    private static final LocalDate EVER = LocalDate.of(9999, 12, 31);

    private static final String PUMPS = "(select pump.id from Installation where well.id = :well)";

    private static final List<Class<?>> IN_OWN_SECTIONS = List.of(
            Installation.class,
            Survey.class,
            MonthlyHours.class,
            LevelReading.class,
            WellEvent.class,
            WellNote.class,
            MeterBookMonth.class,
            MeterReading.class);

    enum InputSection {
        REGISTRY,
        BENCH_TESTS,
        SURVEYS,
        RUNNING_HOURS,
        METER_BOOKS,
        LEVELS_AND_EVENTS,
        OTHER_RECORDS,
        LOG,
        CATALOGUE,
        SETTINGS
    }

    private final EntityManager entities;
    private final Snapshots snapshots;
    private final Kinds kinds;
    private final RecordSearches searches;
    private final Logs logs;
    private final Settings settings;
    private final List<SettingGroup> groups;
    private final ObjectWriter json;

    DocumentInputs(
            EntityManager entities,
            Snapshots snapshots,
            Kinds kinds,
            RecordSearches searches,
            Logs logs,
            Settings settings,
            @All List<SettingGroup> groups,
            ObjectMapper mapper) {
        this.entities = entities;
        this.snapshots = snapshots;
        this.kinds = kinds;
        this.searches = searches;
        this.logs = logs;
        this.settings = settings;
        this.groups = groups;
        this.json = mapper.writer().with(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);
    }

    /** All that is dated up to a day, with every setting's value. */
    String upTo(Well well, LocalDate asOf) {
        Map<String, Object> inputs = new TreeMap<>();
        sections(well, asOf).forEach((section, values) -> inputs.put(Typed.code(section), values));
        inputs.put(Typed.code(InputSection.SETTINGS), everySetting());
        return write(inputs);
    }

    /** A digest of each section, over all dates: a correction changes it, and so does a later reading. */
    Map<String, String> digests(Well well) {
        Map<String, String> digests = new TreeMap<>();
        sections(well, EVER)
                .forEach((section, values) -> digests.put(
                        section.name(),
                        UUID.nameUUIDFromBytes(write(values).getBytes(UTF_8)).toString()));
        return digests;
    }

    /** The same whoever asks. */
    private Map<InputSection, Object> sections(Well well, LocalDate asOf) {
        return IntakeLimit.lifted(() -> read(well, asOf));
    }

    private Map<InputSection, Object> read(Well well, LocalDate asOf) {
        Map<InputSection, Object> sections = new EnumMap<>(InputSection.class);
        List<Object> registry = new ArrayList<>(List.of(snapshots.of(well)));
        registry.addAll(stored("from Installation where well.id = :well and installedOn <= :day", well, asOf));
        registry.addAll(stored(
                "from Pump where id in (select pump.id from Installation where well.id = :well and installedOn <= :day)",
                well,
                asOf));
        sections.put(InputSection.REGISTRY, registry);
        sections.put(
                InputSection.BENCH_TESTS,
                stored("from BenchTest where date <= :day and pump.id in " + PUMPS, well, asOf));
        sections.put(InputSection.SURVEYS, stored("from Survey where well.id = :well and date <= :day", well, asOf));
        sections.put(
                InputSection.RUNNING_HOURS,
                stored("from MonthlyHours where well.id = :well and month <= :day", well, YearMonth.from(asOf)));
        List<Object> book = new ArrayList<>(
                stored("from MeterBookMonth where well.id = :well and month <= :day", well, YearMonth.from(asOf)));
        book.addAll(stored("from MeterReading where well.id = :well and date <= :day", well, asOf));
        if (!book.isEmpty()) {
            sections.put(InputSection.METER_BOOKS, book);
        }
        List<Object> rounds =
                new ArrayList<>(stored("from LevelReading where well.id = :well and date <= :day", well, asOf));
        records("from WellEvent where date <= :day and (well.id = :well or pump.id in " + PUMPS + ")", well, asOf)
                .forEach(event -> rounds.add(eventFor(well, (WellEvent) Hibernate.unproxy(event))));
        sections.put(InputSection.LEVELS_AND_EVENTS, rounds);
        sections.put(InputSection.OTHER_RECORDS, otherRecords(well));
        sections.put(
                InputSection.LOG,
                logs.leanDays(List.of(well.id), null, asOf).getOrDefault(well.id, List.of()).stream()
                        .map(DocumentInputs::logged)
                        .toList());
        sections.put(
                InputSection.CATALOGUE,
                snapshotsOf(
                        entities.createQuery("from PumpModel m left join fetch m.points order by m.id", Stored.class)
                                .getResultList()));
        sections.put(InputSection.SETTINGS, unusualSettings());
        return sections;
    }

    /** Whatever else refers to the well, such as its instruments and water analyses. */
    private List<Object> otherRecords(Well well) {
        List<Stored> records = new ArrayList<>();
        for (Kinds.Referrer referrer : kinds.referrersOf(well)) {
            if (!IN_OWN_SECTIONS.contains(referrer.kind().type())) {
                records.addAll(searches.of(referrer.kind())
                        .where(referrer.field().property() + ".id", "=", well.id)
                        .all());
            }
        }
        return snapshotsOf(records);
    }

    /** Of what befell a pump at another intake, only what its curve rests on: the reader may be limited to this one. */
    private Object eventFor(Well well, WellEvent event) {
        Map<String, Object> values = snapshots.of(event);
        if (!event.well.intake.id.equals(well.intake.id)) {
            values.keySet().retainAll(List.of("kind", "date", "pump"));
        }
        return values;
    }

    private List<Object> stored(String hql, Well well, Object day) {
        return snapshotsOf(records(hql, well, day));
    }

    private List<Stored> records(String hql, Well well, Object day) {
        return entities.createQuery(hql + " order by id", Stored.class)
                .setParameter("well", well.id)
                .setParameter("day", day)
                .getResultList();
    }

    private List<Object> snapshotsOf(List<Stored> records) {
        return records.stream()
                .<Object>map(record -> snapshots.of(Hibernate.unproxy(record, Stored.class)))
                .toList();
    }

    private static Map<String, Object> logged(DaySummary day) {
        Map<String, Object> values = new TreeMap<>(Map.of("day", day.day(), "steadyPoints", day.points()));
        if (day.runningHours() != null) {
            values.put("runningHours", day.runningHours());
        }
        if (day.staticLevelM() != null) {
            values.put("staticLevelM", day.staticLevelM());
        }
        return values;
    }

    /** Setting a value to what it was by default changes no figure, and so no digest. */
    private Map<String, String> unusualSettings() {
        SettingValues values = settings.current();
        return groups.stream()
                .flatMap(group -> group.settings().stream())
                .filter(setting -> !values.valueOf(setting).equals(SettingValues.DEFAULTS.valueOf(setting)))
                .collect(Collectors.toMap(
                        Setting::key, setting -> values.valueOf(setting).toString()));
    }

    private Map<String, Object> everySetting() {
        SettingValues values = settings.current();
        Map<String, Object> all = new TreeMap<>();
        for (SettingGroup group : groups) {
            for (Setting setting : group.settings()) {
                all.put(setting.key(), values.valueOf(setting));
            }
        }
        return all;
    }

    private String write(Object values) {
        try {
            return json.writeValueAsString(values);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
