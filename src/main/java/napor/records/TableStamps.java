package napor.records;

import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.stream.Collectors;

/** Tells whether anything in some tables has changed, on any copy of the portal, for far less than reading them. */
@Singleton
public class TableStamps {
    private final EntityManager entities;

    TableStamps(EntityManager entities) {
        this.entities = entities;
    }

    /** Any write gives a row another {@code xmin}, its transaction's number. The names are the program's own. */
    public String of(List<String> tables) {
        String parts = tables.stream()
                .map(table -> "(select count(*) || ':' || coalesce(sum(cast(cast(xmin as text) as bigint)), 0) from "
                        + table + ")")
                .collect(Collectors.joining(", "));
        // Given a result's class, Hibernate would cache a new plan at every call, and push the others out.
        return (String) entities.createNativeQuery("select concat_ws(' ', " + parts + ")")
                .getSingleResult();
    }
}
