package napor.condition;

import napor.calc.Message;
import napor.calc.choice.Action;

/** A bean that knows a well's decision, so that the pages before it in the order of packages can print it too. */
public interface Decider {
    /** The action, also in a few words with its pump. */
    record Headline(Action action, Message words, String tone) {}

    Headline headlineOf(WellCondition condition);
}
