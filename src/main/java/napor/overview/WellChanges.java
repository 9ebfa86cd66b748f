package napor.overview;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.calc.wear.Verdict;
import napor.condition.fleet.SummaryList;
import napor.condition.fleet.SummarySql;
import napor.condition.fleet.WellQuery;
import napor.condition.fleet.WellSummary;
import napor.web.Visitor;

/** What has changed for a user since their last visit to the first page. A visit ends with half an hour away from it. */
@Singleton
public class WellChanges {

    private static final List<Verdict> VERDICTS = List.of(Verdict.values());
    private static final String STATE = "array[" + WellQuery.rank("s.verdict", Verdict.values())
            + ", s.failed_checks, s.log_stopped::int, s.meter_doubts]";

    /** A well with what is new at it. */
    public record ChangedWell(long id, String label, List<Message> news) {}

    /** The visit before this one ended at {@code since}. */
    public record Since(Instant since, List<ChangedWell> wells) {}

    private final SummarySql sql;
    private final Visitor visitor;

    WellChanges(SummarySql sql, Visitor visitor) {
        this.sql = sql;
        this.visitor = visitor;
    }

    /** Notes today's state of these wells as seen. Only what got worse is news, but for a verdict. */
    @Transactional
    Since look(SummaryList wells) {
        String login = visitor.login();
        // The row stays locked until the end, so one user's two pages take turns.
        Instant since = sql.list("""
                with old as (select seen_at < now() - interval '30 minutes' as away from last_visit where login = ? for update),
                rolled as (update seen_well set earlier = seen where login = ? and earlier <> seen and (select away from old))
                insert into last_visit values (?, now(), now()) on conflict (login) do update
                set seen_at = now(), earlier_at = case when (select away from old) then last_visit.seen_at else last_visit.earlier_at end
                returning earlier_at""", row -> row.getTimestamp(1).toInstant(), login, login, login)
                .get(0);
        sql.list("""
                insert into seen_well select ?, s.well_id, %1$s, %1$s
                from well_summary s join well w on w.id = s.well_id left join seen_well old on old.login = ? and old.well_id = s.well_id
                where s.edition = 'today' and s.method is not null and old.seen is distinct from %1$s
                on conflict (login, well_id) do update set seen = excluded.seen returning 1""".formatted(STATE), row -> true, login, login);
        Map<Long, List<Message>> news = new HashMap<>();
        sql
                .list(
                        "select well_id, earlier, seen from seen_well where login = ? and earlier <> seen",
                        row -> Map.entry(
                                row.getLong(1),
                                between((Integer[]) row.getArray(2).getArray(), (Integer[])
                                        row.getArray(3).getArray())),
                        login)
                .stream()
                .filter(well -> !well.getValue().isEmpty())
                .forEach(well -> news.put(well.getKey(), well.getValue()));
        return new Since(
                since,
                WellSummary.mostPressingFirst(wells.where("w.id = any (?)", SummarySql.ids(news.keySet())))
                        .wells()
                        .stream()
                        .map(well ->
                                new ChangedWell(well.id(), well.label(), Objects.requireNonNull(news.get(well.id()))))
                        .toList());
    }

    private static List<Message> between(Integer[] then, Integer[] now) {
        List<Message> news = new ArrayList<>();
        if (!then[0].equals(now[0])) {
            news.add(Message.of("news.verdict", VERDICTS.get(then[0] - 1), VERDICTS.get(now[0] - 1)));
        }
        List<String> worse = List.of("news.check", "news.log", "news.meter");
        IntStream.range(0, worse.size())
                .filter(place -> now[place + 1] > then[place + 1])
                .forEach(place -> news.add(Message.of(worse.get(place))));
        return news;
    }
}
