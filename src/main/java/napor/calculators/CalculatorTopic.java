package napor.calculators;

/** The shelves of the list of calculators. */
public enum CalculatorTopic {
    WELL,
    PUMP,
    MOTOR,
    PIPES
}
