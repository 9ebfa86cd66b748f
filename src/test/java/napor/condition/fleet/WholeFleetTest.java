package napor.condition.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import napor.registry.Well;
import napor.testing.Forms;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WholeFleetTest {
    private static final List<Long> OF_NO_WELL =
            LongStream.range(-451, 0).boxed().toList();

    @Test
    void aLongReadKeepsItsOrderAndItsSecondHalfSeesTheDatabase() {
        assertThat(WholeFleet.readInBatches(OF_NO_WELL, batch -> batch)).isEqualTo(OF_NO_WELL);
        List<Long> ids = Stream.concat(OF_NO_WELL.stream(), Stream.of(Forms.well("Второй поток", "7")))
                .toList();
        assertThat(WholeFleet.readInBatches(ids, batch -> Well.<Well>list("id in ?1", batch)))
                .extracting(well -> well.number)
                .containsExactly("7");
    }

    @Test
    void aFailureInTheSecondHalfReachesTheCaller() {
        assertThatThrownBy(() -> WholeFleet.readInBatches(OF_NO_WELL, batch -> {
                    if (batch.contains(-1L)) {
                        throw new IllegalStateException("the last batch");
                    }
                    return batch;
                }))
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("the last batch");
    }
}
