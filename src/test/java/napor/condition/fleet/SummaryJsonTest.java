package napor.condition.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.List;
import napor.calc.Message;
import napor.calc.wear.Verdict;
import org.junit.jupiter.api.Test;

class SummaryJsonTest {
    record Before(Verdict verdict, double flowM3h, Double cost, YearMonth month, List<Message> reasons) {
        public boolean isFree() {
            return cost == null;
        }
    }

    record After(double flowM3h, String added) {}

    @Test
    void aRecordWithEveryKindOfArgumentComesBackEqual() {
        Message message = Message.of(
                "key",
                "2024-01-01",
                "\"],{",
                7,
                5_000_000_000L,
                2.0,
                0.1 + 0.2,
                Double.NaN,
                Double.POSITIVE_INFINITY,
                LocalDate.of(2024, 2, 29),
                YearMonth.of(2024, 2),
                Instant.parse("2024-01-01T10:00:00Z"),
                OffsetDateTime.parse("2024-01-01T10:00+03:00"),
                List.of(),
                List.of("key", Message.of("inner", List.of(1.5)), LocalDate.of(1999, 1, 2)));
        Before record = new Before(Verdict.WATCH, 1 / 3.0, null, YearMonth.of(2027, 1), List.of(message));
        assertThat(SummaryJson.read(SummaryJson.text(record), Before.class)).isEqualTo(record);
    }

    @Test
    void aConstantComesBackAsItsNameAndADecimalAsItsValue() {
        assertThat(SummaryJson.read(
                        SummaryJson.text(Message.of("key", Verdict.KEEP, new BigDecimal("1.25"))), Message.class))
                .isEqualTo(Message.of("key", Message.of("Verdict.KEEP"), 1.25));
    }

    @Test
    void aChangeOfFieldsNeedsNoMapping() {
        String json = SummaryJson.text(new Before(Verdict.KEEP, 60, 1.0, YearMonth.of(2027, 1), List.of()));
        assertThat(SummaryJson.read(json, After.class)).isEqualTo(new After(60, null));
    }
}
