package napor.web.queue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import napor.calc.Message;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/** The turns of one lane. Users are served in rotation, and each one's work in the order in which it came. */
final class Rota {
    static final int MOST_WAITING_OF_ONE_USER = 200;

    private static final int TOO_MANY_REQUESTS = 429;

    private final Lane lane;
    private final List<Turn> working = new ArrayList<>();
    /** By login, the next to be served first. */
    private final Map<String, List<Turn>> waiting = new LinkedHashMap<>();

    Rota(Lane lane) {
        this.lane = lane;
    }

    Turn join(String login) {
        Turn turn = new Turn(this, login);
        synchronized (this) {
            List<Turn> own = waiting.computeIfAbsent(login, absent -> new ArrayList<>());
            if (own.size() >= MOST_WAITING_OF_ONE_USER) {
                throw Refusal.of(TOO_MANY_REQUESTS, Message.of("queue.full", MOST_WAITING_OF_ONE_USER));
            }
            own.add(turn);
        }
        fillPlaces();
        return turn;
    }

    void leave(Turn turn) {
        synchronized (this) {
            if (working.remove(turn)) {
                sendToTheBack(turn.login);
            } else {
                withdraw(turn);
            }
        }
        fillPlaces();
    }

    /** False if it was not waiting. */
    synchronized boolean withdraw(Turn turn) {
        List<Turn> own = waiting.get(turn.login);
        boolean waited = own != null && own.remove(turn);
        waiting.values().removeIf(List::isEmpty);
        return waited;
    }

    /** As if the rotation went on with nobody joining it. */
    synchronized @Nullable Integer placeOf(Turn turn) {
        int round = waiting.getOrDefault(turn.login, List.of()).indexOf(turn);
        if (round < 0) {
            return null;
        }
        int place = 1;
        boolean ahead = true;
        for (Map.Entry<String, List<Turn>> user : waiting.entrySet()) {
            ahead &= !user.getKey().equals(turn.login);
            place += Math.min(user.getValue().size(), ahead ? round + 1 : round);
        }
        return place;
    }

    synchronized List<Integer> placesOf(String login) {
        return waiting.getOrDefault(login, List.of()).stream()
                .map(this::placeOf)
                .toList();
    }

    synchronized int working() {
        return working.size();
    }

    synchronized int waiting() {
        return waiting.values().stream().mapToInt(List::size).sum();
    }

    /** Those who waited are told outside the lock. */
    private void fillPlaces() {
        for (Turn turn = next(); turn != null; turn = next()) {
            turn.begun.complete(turn);
        }
    }

    private synchronized @Nullable Turn next() {
        Turn turn = working.size() >= lane.places
                ? null
                : waiting.values().stream()
                        .map(own -> own.get(0))
                        .filter(first -> placesHeldBy(first.login) < lane.placesOfOneUser)
                        .findFirst()
                        .orElse(null);
        if (turn != null) {
            working.add(turn);
            withdraw(turn);
            sendToTheBack(turn.login);
        }
        return turn;
    }

    private long placesHeldBy(String login) {
        return working.stream().filter(turn -> turn.login.equals(login)).count();
    }

    private void sendToTheBack(String login) {
        List<Turn> own = waiting.remove(login);
        if (own != null) {
            waiting.put(login, own);
        }
    }
}
