package napor.web;

import io.quarkus.arc.All;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The main menu, as far as the visitor may use it. */
@Named
@Singleton
public class Menu {
    /** Menu lines that are not known one by one. */
    public interface Source {
        List<MenuItem> menuItems();
    }

    public record Line(String key, String path, boolean current) {}

    public record Group(MenuItem.Section section, List<Line> lines) {}

    private final List<MenuItem> items;
    private final Visitor visitor;

    Menu(@All List<MenuItem> items, @All List<Source> sources, Visitor visitor) {
        this.items = Stream.concat(items.stream(), sources.stream().flatMap(source -> source.menuItems().stream()))
                .sorted(Comparator.comparingInt(MenuItem::order))
                .toList();
        this.visitor = visitor;
    }

    public List<Group> groups() {
        String here = visitor.address().path() + "/";
        String current = items.stream()
                .map(MenuItem::path)
                .filter(path -> here.startsWith(path + "/"))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        return Arrays.stream(MenuItem.Section.values())
                .map(section -> new Group(
                        section,
                        items.stream()
                                .filter(item -> item.section() == section && visitor.has(item.role()))
                                .map(item -> new Line(
                                        item.key(), item.path(), item.path().equals(current)))
                                .toList()))
                .filter(group -> !group.lines().isEmpty())
                .toList();
    }
}
