package napor.records.pages;

import io.quarkus.arc.All;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.records.Field;
import napor.records.Kinds;
import napor.records.LoneSubmission;
import napor.records.RecordAddition;
import napor.records.RecordKind;
import napor.records.Stored;
import napor.web.Address;
import napor.web.Link;
import napor.web.Menu;
import napor.web.Visitor;
import org.jspecify.annotations.Nullable;

/** The top of every page about a record: where it belongs, its title, what can be done, and its tabs. */
@Named
@Singleton
public class RecordHeads {
    public record Head(
            Message title,
            List<Link> crumbs,
            List<Link> actions,
            List<Menu.Line> tabs,
            List<Menu.Line> innerTabs,
            @Nullable Message caveat,
            List<Message> doubts) {}

    private final Kinds kinds;
    private final List<RecordAddition> additions;
    private final Visitor visitor;

    RecordHeads(Kinds kinds, @All List<RecordAddition> additions, Visitor visitor) {
        this.kinds = kinds;
        this.additions = additions;
        this.visitor = visitor;
    }

    public Head of(Stored record) {
        RecordKind<?> kind = kinds.of(record);
        String path = kinds.pathOf(record);
        List<RecordAddition.Tab> tabs = new ArrayList<>();
        List<Link> actions = new ArrayList<>();
        additions.forEach(addition -> tabs.addAll(addition.tabs(record)));
        boolean cardOpensFirst =
                tabs.stream().noneMatch(tab -> Address.parse(tab.href()).path().equals(path));
        tabs.replaceAll(this::onTheSameDay);
        boolean grouped = tabs.stream().anyMatch(tab -> !tab.group().equals(tab.label()));
        Stream.of(
                        RecordAddition.Tab.of(
                                cardOpensFirst ? 0 : 100, "tab.card", cardOpensFirst ? path : path + "/card"),
                        RecordAddition.Tab.of(110, "tab.files", path + "/files"),
                        RecordAddition.Tab.of(120, "tab.history", path + "/history"))
                .forEach(tab -> tabs.add(grouped ? onTheSameDay(tab).under("tab.papers") : tab));
        tabs.sort(Comparator.comparingInt(RecordAddition.Tab::order));
        if (visitor.has(kind.editorRole())) {
            additions.forEach(addition -> actions.addAll(addition.actions(record)));
            actions.add(Link.of("record.edit", path + "/edit"));
        }
        String current = current(tabs);
        List<Menu.Line> outer = new ArrayList<>();
        List<Menu.Line> inner = new ArrayList<>();
        tabs.stream()
                .collect(Collectors.groupingBy(RecordAddition.Tab::group, LinkedHashMap::new, Collectors.toList()))
                .forEach((group, own) -> {
                    boolean open = own.stream().anyMatch(tab -> tab.href().equals(current));
                    outer.add(new Menu.Line(
                            own.size() == 1 ? own.get(0).label() : group,
                            own.get(0).href(),
                            open));
                    if (open && own.size() > 1) {
                        own.forEach(tab -> inner.add(new Menu.Line(
                                tab.label(), tab.href(), tab.href().equals(current))));
                    }
                });
        return new Head(record.title(), crumbs(record), actions, outer, inner, record.caveat(), doubts(record, false));
    }

    /** What an import of the record would warn of. It is worked out each time, so it goes when its cause does. */
    <E extends Stored> List<Message> doubts(E record, boolean inForm) {
        RecordKind<E> kind = kinds.of(record);
        LoneSubmission<E> asStored = LoneSubmission.of(record, record);
        kind.review(List.of(asStored));
        return Stream.concat(
                        asStored.doubts().stream(),
                        additions.stream().flatMap(addition -> addition.doubts(record, inForm).stream()))
                .map(doubt -> doubt.row() == null
                        ? doubt.message()
                        : Message.of("record.doubtOfRow", kind.text("row", doubt.row()), doubt.message()))
                .distinct()
                .toList();
    }

    /** Who looks at a well as of some past day stays on that day from tab to tab. */
    private RecordAddition.Tab onTheSameDay(RecordAddition.Tab tab) {
        String asOf = visitor.address().parameter("asOf");
        return asOf == null
                ? tab
                : new RecordAddition.Tab(
                        tab.order(),
                        tab.label(),
                        Address.parse(tab.href()).with("asOf", asOf).toString(),
                        tab.group());
    }

    private List<Link> crumbs(Stored record) {
        RecordKind<?> kind = kinds.of(record);
        List<Link> crumbs = new ArrayList<>();
        crumbs.add(new Link(kind.text("many"), "/" + kind.slug()));
        addOwners(record, crumbs);
        return crumbs.stream().distinct().toList();
    }

    private void addOwners(Stored record, List<Link> crumbs) {
        for (Field field : kinds.of(record).keyFields()) {
            if (field.get(record) instanceof Stored owner) {
                addOwners(owner, crumbs);
                crumbs.add(new Link(owner.title(), kinds.pathOf(owner)));
            }
        }
    }

    private String current(List<RecordAddition.Tab> tabs) {
        String here = visitor.address().path() + "/";
        return tabs.stream()
                .map(RecordAddition.Tab::href)
                .filter(href -> here.startsWith(Address.parse(href).path() + "/"))
                .max(Comparator.comparingInt(href -> Address.parse(href).path().length()))
                .orElse("");
    }
}
