package napor.calc.forecast;

import java.util.Arrays;

/** Sand in the water. The bounds are among the handbook's, but fewer, so that a class has pumps to learn from. */
public enum SandClass {
    UP_TO_1(1),
    UP_TO_5(5),
    UP_TO_15(15),
    UP_TO_50(50),
    OVER_50(Double.POSITIVE_INFINITY);

    private final double mostMgL;

    SandClass(double mostMgL) {
        this.mostMgL = mostMgL;
    }

    public static SandClass of(double sandMgL) {
        return Arrays.stream(values())
                .filter(each -> sandMgL <= each.mostMgL)
                .findFirst()
                .orElseThrow();
    }
}
