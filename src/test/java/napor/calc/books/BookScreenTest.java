package napor.calc.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import napor.calc.books.Ledger.Booked;
import napor.calc.duty.Feed;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** A well that lifts 3,000 m³ a month by 80 m at 0.5 kWh/m³, with meters that scatter by a per cent. */
class BookScreenTest {
    private static final YearMonth FIRST = YearMonth.of(2024, 1);
    private static final LocalDate AS_OF = LocalDate.of(2026, 1, 15);

    private static MeterBook book(long seed, IntToDoubleFunction waterTimes, IntToDoubleFunction kwhTimes) {
        Random random = new Random(seed);
        Ledger ledger = new Ledger();
        for (int month = 0; month < 24; month++) {
            double m3 = 3000 * (1 + 0.1 * Math.cos((month - 6) * Math.PI / 6) + 0.06 * (random.nextDouble() - 0.5));
            ledger.add(Booked.WATER, FIRST.plusMonths(month), m3 * waterTimes.applyAsDouble(month));
            ledger.add(
                    Booked.ENERGY,
                    FIRST.plusMonths(month),
                    0.5 * m3 * (1 + 0.035 * (random.nextDouble() - 0.5)) * kwhTimes.applyAsDouble(month));
        }
        return BookScreen.of(ledger, AS_OF, List.of(), Feed.TOWER, 80.0);
    }

    private static BookEnergy energy(MeterBook book) {
        return BookEnergy.latest(book, LocalDate.of(2020, 1, 1), AS_OF).orElseThrow();
    }

    @Property(seed = "1", tries = 50)
    void soundMetersAreNotDoubted(@ForAll long seed) {
        MeterBook book = book(seed, month -> 1, month -> 1);
        assertThat(book.doubts()).isEmpty();
        assertThat(energy(book).kwhM3().value()).isCloseTo(0.5, withinPercentage(2));
    }

    @Property(seed = "1", tries = 50)
    void aTenfoldMonthIsNamedAndLeftOut(@ForAll long seed, @ForAll @IntRange(max = 23) int slip) {
        MeterBook book = book(seed, month -> 1, month -> month == slip ? 10 : 1);
        assertThat(book.doubts())
                .singleElement()
                .matches(doubt -> doubt.kind() == BookFault.OUTLYING_MONTH
                        && FIRST.plusMonths(slip).equals(doubt.month()));
        assertThat(energy(book).kwhM3().value()).isCloseTo(0.5, withinPercentage(2));
    }

    @Test
    void aStuckMetersWaterIsEstimatedFromTheEnergy() {
        MeterBook book = book(1, month -> month == 18 || month == 19 ? 0 : 1, month -> 1);
        assertThat(book.doubts())
                .extracting(BookDoubt::kind)
                .containsExactly(BookFault.STUCK_METER, BookFault.STUCK_METER);
        assertThat(BookVolume.of(book).orElseThrow().m3PerYear().value()).isCloseTo(36000, withinPercentage(2));
    }

    @Test
    void aHeaterIsTakenOutOfThePumpsFigure() {
        MeterBook book = book(1, month -> 1, month -> 1 + 0.6 * Math.max(0, Math.cos((month - 0.3) * Math.PI / 6)));
        assertThat(book.doubts()).extracting(BookDoubt::kind).containsExactly(BookFault.OTHER_LOAD);
        assertThat(energy(book).kwhM3().value()).isCloseTo(0.5, withinPercentage(3));
    }

    @Test
    void anImpossibleEfficiencyGivesNoFigure() {
        MeterBook book = book(1, month -> 1, month -> 1.0 / 20);
        assertThat(book.doubts()).extracting(BookDoubt::kind).containsExactly(BookFault.MISSING_MULTIPLIER);
        assertThat(BookEnergy.latest(book, FIRST.atDay(1), AS_OF)).isEmpty();
    }

    @Test
    void aTrendIsCarriedToTheDay() {
        BookEnergy worn = energy(book(1, month -> 1, month -> Math.pow(1.1, month / 12.0)));
        assertThat(worn.trendPerYear().value()).isCloseTo(0.1, withinPercentage(15));
        assertThat(worn.kwhM3().value()).isCloseTo(0.5 * 1.21, withinPercentage(2.5));
    }
}
