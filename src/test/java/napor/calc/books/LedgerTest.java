package napor.calc.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import napor.calc.books.Ledger.Booked;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LedgerTest {
    private static final YearMonth JANUARY = YearMonth.of(2025, 1);

    /** Read on the first of each month. */
    private static Dial dial(double multiplier, double... shown) {
        return new Dial(IntStream.range(0, shown.length)
                .mapToObj(i -> new Dial.Shown(JANUARY.plusMonths(i).atDay(1), shown[i], null, multiplier))
                .toList());
    }

    private static List<Double> amounts(Dial dial) {
        return dial.spans().stream().map(Span::amount).toList();
    }

    @Test
    void aCounterRollsOver() {
        assertThat(amounts(dial(20, 9600, 9850, 90, 350))).containsExactly(5000.0, 4800.0, 5200.0);
    }

    @Test
    void aChangeOfMeterThatNobodyWroteDownLeavesItsMonthUnknown() {
        assertThat(amounts(dial(1, 41000, 42000, 300, 1400))).containsExactly(1000.0, 1100.0);
    }

    @Test
    void aWrittenChangeOfMeterLosesNothing() {
        Dial changed = new Dial(List.of(
                new Dial.Shown(JANUARY.atDay(1), 41000, null, 1),
                new Dial.Shown(JANUARY.atDay(11), 41300, 5.0, 1),
                new Dial.Shown(JANUARY.atDay(31), 705, null, 1)));
        assertThat(amounts(changed)).containsExactly(300.0, 700.0);
    }

    @Test
    void aSlipOfThePenIsLeftOutAndNamed() {
        Dial slipped = dial(1, 11000, 12000, 31000, 14000, 15000);
        assertThat(amounts(slipped)).containsExactly(1000.0, 2000.0, 1000.0);
        assertThat(slipped.slips()).containsExactly(LocalDate.of(2025, 3, 1));
    }

    @Test
    void aMonthGivenBothWaysCountsOnce() {
        Ledger ledger = new Ledger();
        ledger.add(Booked.WATER, JANUARY, 990);
        ledger.add(Booked.WATER, dial(1, 1000, 2000, 3100));
        assertThat(ledger.of(Booked.WATER, JANUARY).value()).isEqualTo(990);
        assertThat(ledger.of(Booked.WATER, JANUARY.plusMonths(1)).value()).isEqualTo(1100);
        assertThat(ledger.of(Booked.ENERGY, JANUARY)).isNull();
    }

    @Property(seed = "1", tries = 100)
    void aSteadyFlowIsSharedByDaysWheneverItIsRead(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 2000) int perDay) {
        Random random = new Random(seed);
        List<Dial.Shown> readings = new ArrayList<>();
        int start = random.nextInt(1_000_000);
        for (int day = -random.nextInt(30); day < 420; day += 20 + random.nextInt(20)) {
            readings.add(new Dial.Shown(JANUARY.atDay(1).plusDays(day), 100_000.0 + start + day * perDay, null, 1));
        }
        Ledger ledger = new Ledger();
        ledger.add(Booked.WATER, new Dial(readings));
        for (YearMonth month = JANUARY; month.getYear() == 2025; month = month.plusMonths(1)) {
            assertThat(ledger.of(Booked.WATER, month).value())
                    .isCloseTo((double) perDay * month.lengthOfMonth(), within(1e-6));
        }
    }
}
