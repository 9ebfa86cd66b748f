package napor.web.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import napor.web.Refusal;
import org.junit.jupiter.api.Test;

class RotaTest {
    private final Rota rota = new Rota(Lane.LONG);

    @Test
    void oneUsersManyRequestsLeaveAPlaceForAnother() {
        List<Turn> many = Stream.generate(() -> rota.join("anna")).limit(10).toList();

        assertThat(many).map(Turn::place).containsExactly(null, 1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(rota.join("boris").begun).isDone();
    }

    @Test
    void aNewcomerGoesBeforeTheRestOfThoseWhoHaveBeenServed() {
        List<Turn> anna = Stream.generate(() -> rota.join("anna")).limit(5).toList();
        List<Turn> boris = Stream.generate(() -> rota.join("boris")).limit(5).toList();
        Turn vera = rota.join("vera");

        assertThat(vera.place()).isEqualTo(3);
        anna.get(0).close();
        boris.get(0).close();

        assertThat(vera.begun).isDone();
        assertThat(anna.get(1).begun).isDone();
        assertThat(boris.get(1).place()).isEqualTo(1);
    }

    @Test
    void aSharedTurnLastsUntilBothHaveClosedIt() {
        Turn request = rota.join("anna");
        Turn job = request.shared();
        Turn next = rota.join("anna");

        request.close();
        assertThat(next.begun).isNotDone();
        job.close();
        assertThat(next.begun).isDone();
    }

    @Test
    void aUserMayHaveOnlySoMuchWaiting() {
        for (int i = 0; i <= Rota.MOST_WAITING_OF_ONE_USER; i++) {
            rota.join("anna");
        }

        assertThatThrownBy(() -> rota.join("anna"))
                .isInstanceOfSatisfying(
                        Refusal.class, full -> assertThat(full.status()).isEqualTo(429));
        assertThat(rota.join("boris").begun).isDone();
    }

    @Test
    void whateverTheOrderNoLimitIsPassedAndNoPlaceStandsIdle() {
        Random random = new Random(12);
        Rota brief = new Rota(Lane.BRIEF);
        List<Turn> open = new ArrayList<>();
        for (int step = 0; step < 3000; step++) {
            if (open.isEmpty() || (open.size() < 20 && random.nextBoolean())) {
                open.add(brief.join("user" + random.nextInt(4)));
            } else {
                open.remove(random.nextInt(open.size())).close();
            }
            long wanted = 0;
            for (int user = 0; user < 4; user++) {
                String login = "user" + user;
                List<Turn> own =
                        open.stream().filter(turn -> turn.login.equals(login)).toList();
                assertThat(own.stream().filter(turn -> turn.begun.isDone())).hasSizeLessThanOrEqualTo(2);
                wanted += Math.min(2, own.size());
            }
            assertThat(brief.working()).isEqualTo(Math.min(4, wanted));
            assertThat(open.stream().map(Turn::place).filter(place -> place != null))
                    .doesNotHaveDuplicates()
                    .allMatch(place -> place <= brief.waiting());
        }
    }
}
