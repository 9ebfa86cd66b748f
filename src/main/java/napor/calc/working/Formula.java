package napor.calc.working;

/**
 * A calculation that shows its working. It is a record whose components are its inputs, each marked {@link Given};
 * {@link Inputs#bind} makes one from values by name and checks their ranges.
 *
 * @param <R> the record of its results
 */
public interface Formula<R extends Record> {
    R solve(Working working);

    default Solution<R> solution() {
        Working working = new Working();
        R result = solve(working);
        return new Solution<>(result, working.parts(), working.findings());
    }
}
