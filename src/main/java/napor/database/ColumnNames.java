package napor.database;

import java.util.Locale;
import org.hibernate.boot.model.naming.Identifier;
import org.hibernate.boot.model.naming.PhysicalNamingStrategySnakeCaseImpl;

/** Every capital starts a word, so that a unit stays apart: headM is head_m, where Hibernate's own rule gives headm. */
public final class ColumnNames extends PhysicalNamingStrategySnakeCaseImpl {
    @Override
    protected Identifier unquotedIdentifier(Identifier name) {
        return Identifier.toIdentifier(name.getText()
                .replaceAll("(?<=[^_])(?=[A-Z])", "_")
                .replace('.', '_')
                .toLowerCase(Locale.ROOT));
    }
}
