package io.sqlprovider.peers.helpers.app;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.util.ArrayList;
import java.util.List;
import org.apache.ibatis.logging.Log;
import org.apache.ibatis.logging.LogFactory;
import org.slf4j.LoggerFactory;

/** Logs at each level, and notes what reaches Logback. */
public class WriteLogs implements Scenario {
    @Override
    public Object run(TestDatabase db) {
        List<String> events = new ArrayList<>();
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                events.add(event.getLevel() + " " + event.getFormattedMessage() + " " + event.getMarkerList() + " "
                        + (event.getThrowableProxy() != null) + " " + event.getCallerData()[0].getMethodName());
            }
        };
        Logger logger = (Logger) LoggerFactory.getLogger(WriteLogs.class);
        logger.setLevel(Level.DEBUG);
        logger.setAdditive(false);
        logger.addAppender(appender);
        appender.start();

        LogFactory.useSlf4jLogging();
        Log log = LogFactory.getLog(WriteLogs.class);
        log.trace("t");
        log.debug("d {}");
        log.warn("w");
        log.error("e");
        log.error("f", new IllegalStateException());
        events.add(log.isDebugEnabled() + " " + log.isTraceEnabled());
        logger.detachAppender(appender);
        return events;
    }
}
