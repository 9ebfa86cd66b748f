package napor.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZonesTest {
    @ParameterizedTest
    @CsvSource({
        "asia/omsk,+06:00",
        "+6,+06:00",
        "+5:30,+05:30",
        "utc + 10,+10:00",
        "GMT−3,-03:00",
        "мск+7,+10:00",
        "МСК,+03:00",
        "MSK-1,+02:00"
    })
    void aZoneIsReadAsPeopleWriteIt(String typed, String offset) {
        assertThat(Zones.parse(typed).orElseThrow().getRules().getOffset(Instant.parse("2023-01-01T00:00:00Z")))
                .isEqualTo(ZoneOffset.of(offset));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "10", "Омск", "+25", "Asia/"})
    void whatIsNoZoneIsNotGuessed(String typed) {
        assertThat(Zones.parse(typed)).isEmpty();
    }
}
