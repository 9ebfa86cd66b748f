package napor.access;

import java.util.Set;
import napor.web.Roles;

/** What a user may do. */
public enum Role {
    VIEWER,
    ENGINEER,
    ADMIN;

    /** Its name in {@code @RolesAllowed}, and those of the roles below it. */
    Set<String> held() {
        return switch (this) {
            case VIEWER -> Set.of(Roles.VIEWER);
            case ENGINEER -> Set.of(Roles.VIEWER, Roles.ENGINEER);
            case ADMIN -> Set.of(Roles.VIEWER, Roles.ENGINEER, Roles.ADMIN);
        };
    }
}
