package napor.web;

import io.quarkus.arc.All;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import napor.calc.Message;

/** The main menu, as far as the visitor may use it: a line for each section, and the section's pages as tabs. */
@Named
@Singleton
public class Menu {

    /** Menu lines that are not known one by one. */
    public interface Source {
        List<MenuItem> menuItems();
    }

    public record Line(Message label, String path, boolean current) {}

    private final List<MenuItem> items;
    private final Visitor visitor;

    Menu(@All List<MenuItem> items, @All List<Source> sources, Visitor visitor) {
        this.items = Stream.concat(items.stream(), sources.stream().flatMap(source -> source.menuItems().stream()))
                .sorted(Comparator.comparingInt(MenuItem::order))
                .toList();
        this.visitor = visitor;
    }

    public List<Line> lines() {
        String here = visitor.address().path() + "/";
        MenuItem.Section current = items.stream()
                .filter(item -> here.startsWith(item.path() + "/"))
                .max(Comparator.comparingInt(item -> item.path().length()))
                .map(MenuItem::section)
                .orElse(null);
        return Stream.of(MenuItem.Section.values())
                .flatMap(section -> pagesOf(section).stream().limit(1))
                .map(first -> new Line(Message.naming(first.section()), first.path(), first.section() == current))
                .toList();
    }

    /** Empty unless this page is itself one of several in its section. A day that was asked for stays. */
    public List<Line> tabs() {
        Address here = visitor.address();
        List<MenuItem> pages = items.stream()
                .filter(item -> item.path().equals(here.path()) && item.section() != MenuItem.Section.DATA)
                .findFirst()
                .map(item -> pagesOf(item.section()))
                .orElse(List.of());
        return pages.size() < 2
                ? List.of()
                : pages.stream()
                        .map(page -> new Line(
                                Message.of(page.key()),
                                Address.of(page.path())
                                        .with("asOf", here.parameter("asOf"))
                                        .toString(),
                                page.path().equals(here.path())))
                        .toList();
    }

    public List<MenuItem> pagesOf(MenuItem.Section section) {
        return items.stream()
                .filter(item -> item.section() == section && visitor.has(item.role()))
                .toList();
    }
}
