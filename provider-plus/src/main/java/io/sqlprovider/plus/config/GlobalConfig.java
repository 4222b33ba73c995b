package io.sqlprovider.plus.config;

import io.sqlprovider.plus.annotation.FieldStrategy;
import io.sqlprovider.plus.annotation.IdType;
import io.sqlprovider.plus.fill.MetaObjectHandler;
import io.sqlprovider.plus.key.IKeyGenerator;
import io.sqlprovider.plus.key.IdentifierGenerator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The settings that hold for all entities of one configuration. Set them before the factory is built.
 *
 * <pre>{@code
 * new GlobalConfig().setDbConfig(new GlobalConfig.DbConfig().setIdType(IdType.AUTO).setTablePrefix("t_"))
 * }</pre>
 */
public class GlobalConfig {
    private boolean banner;
    private DbConfig dbConfig = new DbConfig();
    private @Nullable IdentifierGenerator identifierGenerator;
    private @Nullable MetaObjectHandler metaObjectHandler;
    private ISqlInjector sqlInjector = new DefaultSqlInjector();
    private Sequence sequence = new Sequence();

    /** Creates the default settings. */
    public GlobalConfig() {}

    public boolean isBanner() {
        return banner;
    }

    /** Has no effect, since no banner is printed. */
    public GlobalConfig setBanner(boolean banner) {
        this.banner = banner;
        return this;
    }

    public DbConfig getDbConfig() {
        return dbConfig;
    }

    /** Sets the rules for names, keys and deleted rows. */
    public GlobalConfig setDbConfig(DbConfig dbConfig) {
        this.dbConfig = dbConfig;
        return this;
    }

    public @Nullable IdentifierGenerator getIdentifierGenerator() {
        return identifierGenerator;
    }

    /** Sets what gives {@code ASSIGN_ID} and {@code ASSIGN_UUID} keys. By default they are snowflake keys and random UUIDs. */
    public GlobalConfig setIdentifierGenerator(@Nullable IdentifierGenerator identifierGenerator) {
        this.identifierGenerator = identifierGenerator;
        return this;
    }

    public @Nullable MetaObjectHandler getMetaObjectHandler() {
        return metaObjectHandler;
    }

    /** Sets what fills entities when they are written. */
    public GlobalConfig setMetaObjectHandler(@Nullable MetaObjectHandler metaObjectHandler) {
        this.metaObjectHandler = metaObjectHandler;
        return this;
    }

    public ISqlInjector getSqlInjector() {
        return sqlInjector;
    }

    /** Sets the injector. Only the default one exists, so this changes no statement. */
    public GlobalConfig setSqlInjector(ISqlInjector sqlInjector) {
        this.sqlInjector = sqlInjector;
        return this;
    }

    public Sequence getSequence() {
        return sequence;
    }

    /** Sets the ids that keep this instance's snowflake keys apart from those of others. */
    public GlobalConfig setSequence(Sequence sequence) {
        this.sequence = sequence;
        return this;
    }

    /** The rules for names, keys and deleted rows. An annotation on an entity overrides them. */
    public static class DbConfig {
        private IdType idType = IdType.ASSIGN_ID;
        private @Nullable String tablePrefix;
        private @Nullable String schema;
        private @Nullable String columnFormat;
        private @Nullable String tableFormat;
        private @Nullable String propertyFormat;
        private boolean tableUnderline = true;
        private boolean capitalMode;
        private @Nullable List<IKeyGenerator> keyGenerators;
        private @Nullable String logicDeleteField;
        private String logicDeleteValue = "1";
        private String logicNotDeleteValue = "0";
        private FieldStrategy insertStrategy = FieldStrategy.NOT_NULL;
        private FieldStrategy updateStrategy = FieldStrategy.NOT_NULL;
        private FieldStrategy whereStrategy = FieldStrategy.NOT_NULL;
        private @Nullable FieldStrategy selectStrategy;
        private boolean insertIgnoreAutoIncrementColumn;

        /** Creates the default rules. */
        public DbConfig() {}

        public IdType getIdType() {
            return idType;
        }

        /** Sets where keys come from. The default is {@code ASSIGN_ID}. */
        public DbConfig setIdType(IdType idType) {
            this.idType = idType;
            return this;
        }

        public @Nullable String getTablePrefix() {
            return tablePrefix;
        }

        /** Sets the text before each table name that is made from a class's name. */
        public DbConfig setTablePrefix(@Nullable String tablePrefix) {
            this.tablePrefix = tablePrefix;
            return this;
        }

        public @Nullable String getSchema() {
            return schema;
        }

        /** Sets the schema of the tables. */
        public DbConfig setSchema(@Nullable String schema) {
            this.schema = schema;
            return this;
        }

        public @Nullable String getColumnFormat() {
            return columnFormat;
        }

        /** Sets a format for the names of columns, such as {@code `%s`}. */
        public DbConfig setColumnFormat(@Nullable String columnFormat) {
            this.columnFormat = columnFormat;
            return this;
        }

        public @Nullable String getTableFormat() {
            return tableFormat;
        }

        /** Sets a format for the names of tables, such as {@code `%s`}. */
        public DbConfig setTableFormat(@Nullable String tableFormat) {
            this.tableFormat = tableFormat;
            return this;
        }

        public @Nullable String getPropertyFormat() {
            return propertyFormat;
        }

        /** Sets a format for the aliases in a select list, such as {@code "%s"}. */
        public DbConfig setPropertyFormat(@Nullable String propertyFormat) {
            this.propertyFormat = propertyFormat;
            return this;
        }

        public boolean isTableUnderline() {
            return tableUnderline;
        }

        /** Sets whether the class {@code OrderLine} has the table {@code order_line}, which is the default, or {@code orderLine}. */
        public DbConfig setTableUnderline(boolean tableUnderline) {
            this.tableUnderline = tableUnderline;
            return this;
        }

        public boolean isCapitalMode() {
            return capitalMode;
        }

        /** Sets whether names that are made from Java names are in upper case. */
        public DbConfig setCapitalMode(boolean capitalMode) {
            this.capitalMode = capitalMode;
            return this;
        }

        public @Nullable List<IKeyGenerator> getKeyGenerators() {
            return keyGenerators;
        }

        /** Sets what writes the query of a {@code @KeySequence}. */
        public DbConfig setKeyGenerators(@Nullable List<IKeyGenerator> keyGenerators) {
            this.keyGenerators = keyGenerators;
            return this;
        }

        public @Nullable String getLogicDeleteField() {
            return logicDeleteField;
        }

        /** Names the property that marks deleted rows, in each entity that has it and has no {@code @TableLogic}. */
        public DbConfig setLogicDeleteField(@Nullable String logicDeleteField) {
            this.logicDeleteField = logicDeleteField;
            return this;
        }

        public String getLogicDeleteValue() {
            return logicDeleteValue;
        }

        /** Sets the value of a deleted row. The default is 1. */
        public DbConfig setLogicDeleteValue(String logicDeleteValue) {
            this.logicDeleteValue = logicDeleteValue;
            return this;
        }

        public String getLogicNotDeleteValue() {
            return logicNotDeleteValue;
        }

        /** Sets the value of a live row. The default is 0. */
        public DbConfig setLogicNotDeleteValue(String logicNotDeleteValue) {
            this.logicNotDeleteValue = logicNotDeleteValue;
            return this;
        }

        public FieldStrategy getInsertStrategy() {
            return insertStrategy;
        }

        /** Sets when an insert writes a property. The default is {@code NOT_NULL}. */
        public DbConfig setInsertStrategy(FieldStrategy insertStrategy) {
            this.insertStrategy = insertStrategy;
            return this;
        }

        public FieldStrategy getUpdateStrategy() {
            return updateStrategy;
        }

        /** Sets when an update writes a property. The default is {@code NOT_NULL}. */
        public DbConfig setUpdateStrategy(FieldStrategy updateStrategy) {
            this.updateStrategy = updateStrategy;
            return this;
        }

        public FieldStrategy getWhereStrategy() {
            return whereStrategy;
        }

        /** Sets when a property of a wrapper's entity is compared. The default is {@code NOT_NULL}. */
        public DbConfig setWhereStrategy(FieldStrategy whereStrategy) {
            this.whereStrategy = whereStrategy;
            return this;
        }

        public @Nullable FieldStrategy getSelectStrategy() {
            return selectStrategy;
        }

        /** Sets the where strategy under its older name. If it is set, it is the one that counts. */
        public DbConfig setSelectStrategy(@Nullable FieldStrategy selectStrategy) {
            this.selectStrategy = selectStrategy;
            return this;
        }

        public boolean isInsertIgnoreAutoIncrementColumn() {
            return insertIgnoreAutoIncrementColumn;
        }

        /** Sets whether an insert leaves out an {@code AUTO} key even if the caller has set it. */
        public DbConfig setInsertIgnoreAutoIncrementColumn(boolean insertIgnoreAutoIncrementColumn) {
            this.insertIgnoreAutoIncrementColumn = insertIgnoreAutoIncrementColumn;
            return this;
        }
    }

    /** The two ids in a snowflake key. If one is set, the other defaults to 0. If neither is, both are made from the network addresses and the process id. */
    public static class Sequence {
        private @Nullable Long workerId;
        private @Nullable Long datacenterId;

        /** Creates settings with neither id. */
        public Sequence() {}

        public @Nullable Long getWorkerId() {
            return workerId;
        }

        /** Sets the worker id, from 0 to 31. */
        public Sequence setWorkerId(@Nullable Long workerId) {
            this.workerId = workerId;
            return this;
        }

        public @Nullable Long getDatacenterId() {
            return datacenterId;
        }

        /** Sets the data centre id, from 0 to 31. */
        public Sequence setDatacenterId(@Nullable Long datacenterId) {
            this.datacenterId = datacenterId;
            return this;
        }
    }
}
