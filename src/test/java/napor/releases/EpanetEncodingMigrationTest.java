package napor.releases;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import napor.database.Migrations;
import napor.database.Session;
import napor.testing.ScratchDatabase;
import org.junit.jupiter.api.Test;

class EpanetEncodingMigrationTest {
    @Test
    void storedFilesKeepTheEncodingThatTheyWereReadIn() throws Exception {
        List<String> encodings = List.of("UTF-8", "windows-1251", "UTF-16LE");
        try (ScratchDatabase database = new ScratchDatabase()) {
            Releases.loadDump(Releases.FOLDER.resolve("0.1.0"), database.address());
            try (Session session = Session.open(database.address())) {
                session.execute("truncate field_file cascade");
                for (int i = 0; i < encodings.size(); i++) {
                    byte[] file = ((i < 2 ? "" : "\uFEFF") + "[JUNCTIONS]\n4в 0\n\0")
                            .getBytes(Charset.forName(encodings.get(i)));
                    session.execute(
                            "insert into field_file select id, 'a.inp', '\\x%s' from intake order by id offset %d limit 1"
                                    .formatted(HexFormat.of().formatHex(file), i));
                }
                session.connection().setAutoCommit(false);
                new Migrations(session).migrateTo(25);
                session.connection().setAutoCommit(true);

                assertThat(session.texts("select encoding from field_file order by intake_id"))
                        .isEqualTo(encodings);
            }
        }
    }
}
