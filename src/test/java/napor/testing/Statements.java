package napor.testing;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Counts the SQL statements that requests send, by Hibernate or plain JDBC alike, from the driver's own trace. */
public final class Statements {
    private Statements() {}

    public static int sentBy(Runnable requests) {
        AtomicInteger sent = new AtomicInteger();
        Handler counter = new Handler() {
            @Override
            public void publish(LogRecord line) {
                if (line.getMessage().startsWith(" FE=> Bind(")
                        && Thread.currentThread().getName().matches("executor-thread.*|vert.x-worker.*")) {
                    sent.incrementAndGet();
                }
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        Logger driver = Logger.getLogger("org.postgresql.core.v3.QueryExecutorImpl");
        driver.setUseParentHandlers(false);
        driver.addHandler(counter);
        driver.setLevel(Level.FINEST);
        try {
            requests.run();
        } finally {
            driver.setLevel(null);
            driver.removeHandler(counter);
            driver.setUseParentHandlers(true);
        }
        return sent.get();
    }
}
