package napor.imports;

import static napor.imports.Calls.post;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A file of records is taken a part at a time. These have several parts, and must behave as one file. */
@QuarkusTest
class ManyRecordsTest {
    private static final int DAYS = 2200;
    private static final String HEADING = "intake,well,date,static_level_m,dynamic_level_m\n";

    @Test
    void rowsOfOneRecordMeetHoweverFarApartAndTheImportIsUndoneWhole() {
        Calls.fleet("Части");
        List<String> rows = new ArrayList<>(levels("Части", "18,"));
        rows.addAll(levels("Части", ",25"));
        Collections.shuffle(rows, new Random(5));
        String file = HEADING + String.join("\n", rows);

        Response dry = post("levels", file, Map.of("dryRun", "true"));
        Response stored = post("levels", file);
        Response again = post("levels", HEADING + String.join("\n", levels("Части", "18,25")));

        assertThat(dry.jsonPath().getList("rows.date"))
                .isEqualTo(rows.stream().map(row -> row.split(",", -1)[2]).toList());
        assertThat(dry.<Integer>path("imported")).isEqualTo(DAYS);
        assertThat(stored.<Integer>path("imported")).isEqualTo(DAYS);
        assertThat(again.<Integer>path("imported")).isZero();
        assertThat(again.<Integer>path("unchanged")).isEqualTo(DAYS);

        Response replaced =
                post("levels", HEADING + String.join("\n", levels("Части", "19,25")), Map.of("onConflict", "replace"));
        assertThat(replaced.<Integer>path("imported")).isEqualTo(DAYS);
        assertThat(Calls.undo(replaced).statusCode()).isEqualTo(200);
        assertThat(post("levels", file).<Integer>path("unchanged")).isEqualTo(DAYS);
        assertThat(Calls.undo(stored).statusCode()).isEqualTo(200);
        assertThat(exported("Части")).isEmpty();
    }

    @Test
    void aConflictOrAnErrorInTheLastPartStoresNothing() {
        Calls.fleet("Откат");
        List<String> rows = levels("Откат", "18,25");
        String last = rows.get(DAYS - 1);
        String file = HEADING + String.join("\n", rows);

        Response twice = post("levels", file + "\n" + last.replace(",18,25", ",17,25"));
        assertThat(twice.statusCode()).isEqualTo(422);
        assertThat(twice.jsonPath().getList("errors.row")).containsExactly(DAYS + 2);
        assertThat(exported("Откат")).isEmpty();

        post("levels", HEADING + last.replace(",18,25", ",17,25"));
        Response conflict = post("levels", file);
        assertThat(conflict.statusCode()).isEqualTo(409);
        assertThat(conflict.jsonPath().getList("errors.row")).containsExactly(DAYS + 1);
        assertThat(exported("Откат")).hasSize(1);
    }

    @Test
    void aNewIntakeIsMadeOnceAndUndoneAfterAllItsWells() {
        String file = IntStream.rangeClosed(1, DAYS)
                .mapToObj(number -> "Тысячи," + number)
                .collect(Collectors.joining("\n", "intake,well\n", ""));

        Response stored = post("wells", file);

        assertThat(stored.<Integer>path("imported")).isEqualTo(DAYS);
        assertThat(post("wells", file).<Integer>path("unchanged")).isEqualTo(DAYS);
        assertThat(Calls.undo(stored).statusCode()).isEqualTo(200);
        assertThat(Calls.export("wells", "Тысячи", "csv").statusCode()).isEqualTo(422);
    }

    @Test
    void installationsAreCheckedAgainstEachOtherHoweverFarApartUpToTheirOwnLimit() {
        Calls.fleet("Вместе");
        String heading = "intake,well,pump,installed_on,removed_on,riser_length_m,riser_diameter_mm\n";

        Response overlap =
                post("installations", heading + stays(DAYS) + "\nВместе,1,Вместе-2,1930-01-01,1930-01-05,42,114");

        assertThat(overlap.jsonPath().getList("errors.row")).containsExactly(DAYS + 2);
        assertThat(post("installations", heading + stays(30_001)).statusCode()).isEqualTo(413);
    }

    private static String stays(int count) {
        LocalDate first = LocalDate.of(1930, 1, 1);
        return IntStream.range(0, count)
                .mapToObj(day ->
                        "Вместе,8а,Вместе-2,%s,%s,42,114".formatted(first.plusDays(day), first.plusDays(day + 1)))
                .collect(Collectors.joining("\n"));
    }

    private static List<String> levels(String intake, String readings) {
        return IntStream.range(0, DAYS)
                .mapToObj(day -> intake + "," + (day % 2 == 0 ? "1," : "8а,")
                        + LocalDate.of(2015, 1, 1).plusDays(day / 2) + "," + readings)
                .toList();
    }

    private static List<String> exported(String intake) {
        return Calls.export("levels", intake, "csv").asString().lines().skip(1).toList();
    }
}
