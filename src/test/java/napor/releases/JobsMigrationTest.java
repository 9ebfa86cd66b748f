package napor.releases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import napor.database.Migrations;
import napor.database.Session;
import napor.testing.ScratchDatabase;
import org.junit.jupiter.api.Test;

class JobsMigrationTest {

    @Test
    void everyIssuedDocumentBecomesAJobWithItsStepsAndRecordedWorkClosesIt() throws Exception {
        try (ScratchDatabase database = new ScratchDatabase()) {
            Releases.loadDump(Releases.FOLDER.resolve("0.1.0"), database.address());
            try (Session session = Session.open(database.address())) {
                // Well 505 had its pump changed on 1 April 2023.
                session.execute("""
                        insert into issued_document (year, serial, well_id, as_of, issued_on, language, verdict, method_version,
                            promised_model, promised_saving_kwh_per_year, status)
                        values (2023, 7, 505, '2023-03-01', '2023-03-01', 'RU', 'REPLACE', 1, 'M', 900, 'ISSUED');
                        insert into document_step select max(id), 0, 'ISSUED', now(), 'admin', 'note' from issued_document""");
                List<String> steps = session.texts(
                        "select concat_ws('|', document_id, position, status, made_at, login, note) from document_step order by 1");
                List<String> documents = session.texts(
                        "select concat_ws('|', id, well_id, as_of, status, promised_model, promised_saving_kwh_per_year) from issued_document where year <> 2023 order by id");

                session.connection().setAutoCommit(false);
                new Migrations(session).migrateTo(23);
                session.connection().setAutoCommit(true);

                assertThat(
                                session.texts(
                                        "select concat_ws('|', job_id, position, status, made_at, login, note) from job_step where cause is null order by 1"))
                        .isEqualTo(steps);
                assertThat(session.texts("""
                        select concat_ws('|', d.id, j.well_id, j.as_of, status, model, saving_kwh_per_year)
                        from issued_document d join job j on j.id = d.job_id where year <> 2023 order by d.id""")).hasSize(3).isEqualTo(documents);
                assertThat(
                                session.texts(
                                        "select concat_ws('|', status, action, done_on) from job where document_number = '2023-007'"))
                        .containsExactly("DONE|REPLACE|2023-04-01");
            }
        }
    }
}
