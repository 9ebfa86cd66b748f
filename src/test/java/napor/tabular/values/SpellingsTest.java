package napor.tabular.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 234,5|1234.5",
                "1,234.5|1234.5",
                "1.234,5|1234.5",
                "1'234|1234",
                "−0,4|-0.4",
                "2,5E-3|0.0025",
                "1e-05|0.00001",
                ",5|0.5",
                "+7|7",
                "１２|12",
                "1 200 руб.|1200",
                "1,234,567|1234567"
            })
    void readsNumbers(String cell, double value) {
        assertThat(Numeral.parse(cell).value()).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5S",
                "1,2,3",
                "12 34",
                "1e999",
                "Infinity",
                "0x10",
                "5d",
                "10-12",
                "~5",
                "5²",
                "1.2.2020",
                "-",
                "5 яблок"
            })
    void refusesWhatIsNotOneNumber(String cell) {
        assertThat(Numeral.parse(cell)).isNull();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "61|61",
                "0,345|0.345",
                "16.02|16.02",
                "1234.567|1234.567",
                "1,234|NaN",
                "12.500|NaN",
                "-9999|NaN",
                "1.#QNAN|NaN",
                "1 234|NaN",
                "4,5 атм|NaN",
                "''|NaN"
            })
    void takesAsItStandsOnlyANumberThatCanMeanOneThing(String cell, double value) {
        assertEquals(value, Numeral.beyondDoubt(cell));
    }

    @Property(seed = "3", tries = 300)
    void readsWhatAnyLocaleWrites(@ForAll @LongRange(min = -999_999_999, max = 999_999_999) long hundredths) {
        for (Locale locale : List.of(Locale.forLanguageTag("ru"), Locale.US, Locale.GERMANY)) {
            NumberFormat format = NumberFormat.getNumberInstance(locale);
            format.setMinimumFractionDigits(2);
            BigDecimal value = BigDecimal.valueOf(hundredths, 2);
            assertThat(Numeral.parse(format.format(value)).value()).isEqualTo(value.doubleValue());
        }
    }

    @Property(seed = "4", tries = 200)
    void readsDatesAndMonthsAsFourLanguagesWriteThem(@ForAll @IntRange(max = 25_000) int days) {
        LocalDate date = LocalDate.of(1970, 1, 1).plusDays(days);
        for (String language : List.of("ru", "uk", "be", "en")) {
            Locale locale = Locale.forLanguageTag(language);
            for (String pattern : List.of(
                    "d MMMM uuuu",
                    "dd-MMM-uuuu",
                    "MMMM d, uuuu",
                    "d.M.uu",
                    "uuuu/MM/dd",
                    "uuuuMMdd",
                    "dd/MM/uuuu",
                    "EEE, d MMM uuuu")) {
                String cell = DateTimeFormatter.ofPattern(pattern, locale).format(date);
                assertThat(Dates.moment(cell, () -> Dates.Order.DAY_FIRST))
                        .as(cell)
                        .isEqualTo(new Moment(date.atStartOfDay(), null));
            }
            for (String pattern :
                    List.of("LLLL uuuu", "LLL-uu", "uuuu LLLL", "MM.uuuu", "M/uuuu", "uuuu-MM", "uuuuMM")) {
                String cell = DateTimeFormatter.ofPattern(pattern, locale).format(date);
                assertThat(Months.withYear(cell)).as(cell).isEqualTo(YearMonth.from(date));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "31.01.2020 24:00|2020-02-01T00:00|",
                "43861,5|2020-01-31T12:00|",
                "2020-01-31 22:00:00+03|2020-01-31T22:00|+03:00",
                "2020-01-31T19:00:00.250Z|2020-01-31T19:00:00.250|Z",
                "1/31/2020 12:05 AM|2020-01-31T00:05|",
                "22:00 31.01.2020|2020-01-31T22:00|",
                "31.01.20 1:00 МСК|2020-01-31T01:00|+03:00",
                "2020-01-31T22:00-05:00|2020-01-31T22:00|-05:00",
                "20200131T220000|2020-01-31T22:00|",
                "20200131T220015.5+0300|2020-01-31T22:00:15.500|+03:00",
                "20200131T1900Z|2020-01-31T19:00|Z",
                "20200131 2200|2020-01-31T22:00|",
                "20200131_220015|2020-01-31T22:00:15|",
                "20200131-2200|2020-01-31T22:00|",
                "19991231T2359|1999-12-31T23:59|",
                "2020-01-31 2200|2020-01-31T22:00|",
                "2020013122|2020-01-31T22:00|",
                "202001312215|2020-01-31T22:15|",
                "20200131221530|2020-01-31T22:15:30|",
                "20200131.0|2020-01-31T00:00|",
                "1580500800000|2020-01-31T20:00|Z",
                "1580500800|2020-01-31T20:00|Z",
                "«14» мая 2020 года|2020-05-14T00:00|"
            })
    void readsTimes(String cell, String local, String offset) {
        Moment moment = Dates.moment(cell, () -> Dates.Order.MONTH_FIRST);

        assertThat(moment.local()).hasToString(local);
        assertThat(moment.offset() == null ? null : moment.offset().getId()).isEqualTo(offset);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "30.02.2020",
                "05.14.2020",
                "31.01.2020 24:01",
                "31.01.2020 25:00",
                "20200230T2200",
                "20200131T2260",
                "20200131T220",
                "2020013122000",
                "2,02001E+13",
                "31012020",
                "14 мая",
                "2020",
                "01.01.0020",
                "вчера"
            })
    void refusesWhatIsNoDate(String cell) {
        assertThat(Dates.isDate(cell)).isFalse();
    }

    /** The factors are those of NIST Special Publication 811. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "л/с|M3_H|3.6",
                "L/min|M3_H|0.06",
                "м³/сут|M3_H|0.0416667",
                "gpm|M3_H|0.227125",
                "кПа|MPA|0.001",
                "бар|MPA|0.1",
                "кгс/см²|MPA|0.0980665",
                "атм|MPA|0.0980665",
                "м вод. ст.|MPA|0.00980665",
                "psi|MPA|0.00689476",
                "ft|M|0.3048",
                "Вт|KW|0.001",
                "hp|KW|0.7457",
                "л.с.|KW|0.735499"
            })
    void convertsUnits(String spelling, FileUnit target, double factor) {
        assertThat(target.from(1, FileUnit.spelt(spelling))).isCloseTo(factor, withinPercentage(0.04));
    }
}
