package napor;

import io.quarkus.bootstrap.logging.InitialConfigurator;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.logging.Handler;

/** A service often starts with no locale set, and Java 17 would then log wells' names as question marks. */
@Singleton
final class ConsoleEncoding {
    void keepCyrillic(@Observes @Priority(0) StartupEvent start) throws UnsupportedEncodingException {
        if (!Charset.defaultCharset().newEncoder().canEncode('ж')) {
            for (Handler handler : InitialConfigurator.DELAYED_HANDLER.getHandlers()) {
                handler.setEncoding(StandardCharsets.UTF_8.name());
            }
        }
    }
}
