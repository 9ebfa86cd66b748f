package napor.web.queue;

import jakarta.enterprise.context.RequestScoped;
import org.jspecify.annotations.Nullable;

/** The turn that the present request works in. */
@RequestScoped
class RequestTurn {
    private @Nullable Turn turn;

    void hold(Turn begun) {
        turn = begun;
    }

    @Nullable
    Turn held() {
        return turn;
    }
}
