package napor.loggers;

import jakarta.inject.Singleton;
import java.util.List;
import napor.measurements.Surveys;
import napor.records.RecordAddition;
import napor.records.RecordKind;
import napor.web.Link;

@Singleton
class LoggerLinks implements RecordAddition {
    @Override
    public List<Link> listActions(RecordKind<?> kind) {
        return kind instanceof Surveys ? List.of(Link.of("loggers.action", LoggerUploadPage.PATH)) : List.of();
    }
}
