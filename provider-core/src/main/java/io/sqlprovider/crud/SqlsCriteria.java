package io.sqlprovider.crud;

/** A group of conditions that belongs to no example yet: {@link Sqls}, {@link WeekendSqls} or a builder of your own. */
public sealed interface SqlsCriteria permits Sqls, WeekendSqls, SqlsCriteria.Source {

    /** A builder that collects its conditions in a {@link Sqls}. */
    non-sealed interface Source extends SqlsCriteria {
        /** Returns the conditions so far. */
        Sqls toSqls();
    }
}
