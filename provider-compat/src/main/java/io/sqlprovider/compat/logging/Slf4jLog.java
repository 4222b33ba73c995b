package io.sqlprovider.compat.logging;

import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.spi.LocationAwareLogger;

/** Passes messages to SLF4J. */
record Slf4jLog(Logger logger, Marker marker) implements Log {
    @Override
    public boolean isDebugEnabled() {
        return logger.isDebugEnabled();
    }

    @Override
    public boolean isTraceEnabled() {
        return logger.isTraceEnabled();
    }

    @Override
    public void trace(@Nullable String message) {
        log(Level.TRACE, message, null);
    }

    @Override
    public void debug(@Nullable String message) {
        log(Level.DEBUG, message, null);
    }

    @Override
    public void warn(@Nullable String message) {
        log(Level.WARN, message, null);
    }

    @Override
    public void error(@Nullable String message) {
        log(Level.ERROR, message, null);
    }

    @Override
    public void error(@Nullable String message, @Nullable Throwable failure) {
        log(Level.ERROR, message, failure);
    }

    private void log(Level level, @Nullable String message, @Nullable Throwable failure) {
        if (logger instanceof LocationAwareLogger aware) {
            // A log pattern that shows the caller's class or line then shows the application's, and not this one.
            aware.log(marker, Slf4jLog.class.getName(), level.toInt(), message, null, failure);
        } else {
            logger.atLevel(level).addMarker(marker).setCause(failure).log(message);
        }
    }
}
