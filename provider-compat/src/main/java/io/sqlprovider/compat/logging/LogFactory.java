package io.sqlprovider.compat.logging;

import org.slf4j.LoggerFactory;
import org.slf4j.MarkerFactory;

/** Gives loggers that write to SLF4J. */
public final class LogFactory {
    /** The name of the SLF4J marker on each message. */
    public static final String MARKER = "MYBATIS";

    private LogFactory() {}

    /** Returns the logger that is named after a class. */
    public static Log getLog(Class<?> type) {
        return getLog(type.getName());
    }

    /** Returns the logger of a name. */
    public static Log getLog(String name) {
        return new Slf4jLog(LoggerFactory.getLogger(name), MarkerFactory.getMarker(MARKER));
    }
}
