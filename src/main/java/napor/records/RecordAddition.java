package napor.records;

import io.quarkus.qute.TemplateInstance;
import java.util.List;
import napor.calc.Message;
import napor.web.Link;
import napor.web.Problem;

/** A bean by which a feature adds to the pages of records that it does not own. It is asked about every record. */
public interface RecordAddition {
    /** The card is at 100, the files at 110 and the history at 120. A tab at the record's own path opens first. Tabs of one group stand under one, which has the group's name. */
    record Tab(int order, Message label, String href, Message group) {

        public Tab(int order, Message label, String href) {
            this(order, label, href, label);
        }

        public Tab under(String groupKey) {
            return new Tab(order, label, href, Message.of(groupKey));
        }

        public static Tab of(int order, String key, String href) {
            return new Tab(order, Message.of(key), href);
        }
    }

    default List<Tab> tabs(Stored record) {
        return List.of();
    }

    /** Buttons beside the title, for those who may edit. Those of a bean with a higher priority come first. */
    default List<Link> actions(Stored record) {
        return List.of();
    }

    /**
     * What is unlikely in a stored record. A problem's row is the number of the point or step, from one.
     *
     * @param inForm whether it is shown in the record's form, where none of the card's panels speak
     */
    default List<Problem> doubts(Stored record, boolean inForm) {
        return List.of();
    }

    /** Fragments of HTML for the record's card. */
    default List<TemplateInstance> panels(Stored record) {
        return List.of();
    }

    /** Buttons beside the title of a kind's list, for those who may edit. */
    default List<Link> listActions(RecordKind<?> kind) {
        return List.of();
    }

    /** Whether its panels make the cards of this kind wait for a turn in the queue. */
    default boolean hasHeavyPanels(String kind) {
        return false;
    }
}
