package io.sqlprovider.internal.verify;

import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.verify.Finding;
import io.sqlprovider.verify.Finding.Kind;
import java.util.EnumSet;
import java.util.Set;
import org.slf4j.LoggerFactory;

/**
 * What a check found, before it becomes a finding about a statement.
 *
 * @param subject with the kind and the place, what makes two callers' problems the same one
 * @param fatal whether no call can succeed
 * @param firm whether that holds although an interceptor may change the call, as it does for a name with one wrong letter
 */
record Problem(Kind kind, Origin origin, String subject, String message, boolean fatal, boolean firm) {
    /** The kinds that can stop an application unasked. A kind that is added later is always an advisory. */
    private static final Set<Kind> ENFORCED = EnumSet.range(Kind.MISSING_STATEMENT, Kind.COLUMN_TYPE);

    Problem(Kind kind, Origin origin, String subject, String message, boolean fatal) {
        this(kind, origin, subject, message, fatal, false);
    }

    static Problem warning(Kind kind, Origin origin, String message) {
        return new Problem(kind, origin, message, message, false);
    }

    static Problem error(Kind kind, Origin origin, String message) {
        return new Problem(kind, origin, message, message, true);
    }

    static Problem of(Mistake mistake) {
        Finding finding = mistake.in("");
        return error(finding.kind(), new Origin(finding.source(), finding.line()), finding.message());
    }

    /** Runs a check that gives only advisories. If it fails, the statement goes unchecked, and the start goes on. */
    static void withoutFailing(String statement, Runnable check) {
        try {
            check.run();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            logSkipped(statement, e);
        }
    }

    static void logSkipped(String statement, Throwable cause) {
        LoggerFactory.getLogger("io.sqlprovider.verify")
                .debug("A part of the check of {} was skipped.", statement, cause);
    }

    boolean isAdvisory() {
        return !ENFORCED.contains(kind);
    }

    boolean isAboutNames() {
        return switch (kind) {
            case UNKNOWN_PARAMETER, UNKNOWN_PROPERTY, UNKNOWN_METHOD, LOST_PARAMETER_NAMES -> true;
            default -> false;
        };
    }

    Problem at(Origin place) {
        return new Problem(kind, place, subject, message, fatal, firm);
    }

    Problem about(String other) {
        return new Problem(kind, origin, other, message, fatal, firm);
    }

    Problem precededBy(String words) {
        return new Problem(kind, origin, subject, words + message, fatal, firm);
    }

    /** Returns this as a warning. If it was an error, the reason says why it no longer is. */
    Problem excused(String reason) {
        return fatal ? new Problem(kind, origin, subject, message + " " + reason, false, firm) : this;
    }

    Problem firmIf(boolean condition) {
        return new Problem(kind, origin, subject, message, fatal, condition);
    }

    /** Says in which text of the statement it was found. */
    Problem within(String text) {
        return precededBy("In " + text + ": ");
    }

    boolean isSameAs(Problem other) {
        return kind == other.kind && origin.equals(other.origin) && subject.equals(other.subject);
    }

    Finding in(String statement) {
        return new Finding(
                fatal ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                kind,
                statement,
                origin.source(),
                origin.line(),
                message);
    }
}
