package io.sqlprovider.peers.plus.entities;

import com.baomidou.mybatisplus.annotation.FieldStrategy;
import com.baomidou.mybatisplus.annotation.IdType;
import com.baomidou.mybatisplus.annotation.TableField;
import com.baomidou.mybatisplus.annotation.TableId;
import com.baomidou.mybatisplus.annotation.TableLogic;
import com.baomidou.mybatisplus.annotation.TableName;
import com.baomidou.mybatisplus.core.MybatisConfiguration;
import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import com.baomidou.mybatisplus.core.config.GlobalConfig;
import com.baomidou.mybatisplus.core.config.GlobalConfig.DbConfig;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.core.toolkit.GlobalConfigUtils;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.ibatis.session.Configuration;

/** Renders the statements of three entities under each global setting, one configuration after the other. */
public class GlobalSettings implements Scenario {
    public static class HTTPOrderLine {
        public Long id;
        public String userID = "";
        public String line2Text;
        public String with_underscore = "x";

        @TableField("a_name")
        public String other = "x";

        @TableField(value = "kept", keepGlobalFormat = true)
        public String formatted = "x";

        @TableField(update = "lower(#{et.other})")
        public String derived = "x";

        public Integer isGone;
    }

    @TableName(value = "line", schema = "sales", keepGlobalPrefix = true)
    public static class Prefixed {
        @TableId("line_key")
        public Long lineNo;

        public Long id = 1L;
        public Integer isGone;

        @TableLogic
        public Integer removed;
    }

    @TableName("${stage}_line")
    public static class Staged {
        @TableField("other_id")
        public Long id = 1L;

        public String name = "x";
    }

    public interface Lines extends BaseMapper<HTTPOrderLine> {}

    public interface PrefixedLines extends BaseMapper<Prefixed> {}

    public interface StagedLines extends BaseMapper<Staged> {}

    @Override
    public Object run(TestDatabase db) {
        Map<String, Consumer<DbConfig>> settings = new LinkedHashMap<>();
        settings.put("defaults", rules -> {});
        settings.put("no camel case", rules -> {});
        settings.put("prefix", rules -> rules.setTablePrefix("t_").setSchema("shop"));
        settings.put("no underline", rules -> rules.setTableUnderline(false));
        settings.put(
                "no underline, prefix", rules -> rules.setTableUnderline(false).setTablePrefix("T_"));
        settings.put("capitals", rules -> rules.setCapitalMode(true).setTablePrefix("t_"));
        settings.put(
                "formats",
                rules -> rules.setColumnFormat("c_%s").setTableFormat("%s_v").setPropertyFormat("'%s'"));
        settings.put("deleted flag", rules -> rules.setLogicDeleteField("isGone")
                .setLogicDeleteValue("2")
                .setLogicNotDeleteValue("-1"));
        settings.put("auto keys", rules -> rules.setIdType(IdType.AUTO));
        settings.put(
                "auto keys ignored", rules -> rules.setIdType(IdType.AUTO).setInsertIgnoreAutoIncrementColumn(true));
        settings.put("no keys", rules -> rules.setIdType(IdType.NONE));
        settings.put("strategies", rules -> rules.setInsertStrategy(FieldStrategy.ALWAYS)
                .setUpdateStrategy(FieldStrategy.NOT_EMPTY)
                .setWhereStrategy(FieldStrategy.NOT_EMPTY));
        Journal journal = new Journal(db);
        settings.forEach((name, change) -> {
            GlobalConfig global = GlobalConfigUtils.defaults();
            change.accept(global.getDbConfig());
            MybatisConfiguration configuration = journal.configuration(global);
            configuration.setMapUnderscoreToCamelCase(!name.equals("no camel case"));
            configuration.getVariables().setProperty("stage", "test");
            journal.open(configuration, Lines.class, PrefixedLines.class, StagedLines.class)
                    .close();
            render(journal, name, configuration, Lines.class, new HTTPOrderLine());
            render(journal, name, configuration, PrefixedLines.class, new Prefixed());
            render(journal, name, configuration, StagedLines.class, new Staged());
        });
        return journal.seen;
    }

    private static void render(
            Journal journal, String setting, Configuration configuration, Class<?> mapper, Object entity) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        parameters.put("insert", entity);
        parameters.put("updateById", Map.of("et", entity));
        parameters.put("deleteById", 1L);
        parameters.put("selectList", Map.of("ew", new QueryWrapper<>(entity)));
        parameters.forEach((name, parameter) ->
                journal.note(setting + ": " + mapper.getSimpleName() + "." + name, () -> configuration
                        .getMappedStatement(mapper.getName() + "." + name)
                        .getBoundSql(parameter)
                        .getSql()
                        .strip()
                        .replaceAll("\\s+", " ")
                        .replaceAll(" ?([(),=]) ?", "$1")));
    }
}
