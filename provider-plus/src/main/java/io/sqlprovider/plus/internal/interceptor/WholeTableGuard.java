package io.sqlprovider.plus.internal.interceptor;

import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.internal.call.jdbc.StatementRun;
import io.sqlprovider.internal.call.jdbc.StatementSteps;
import io.sqlprovider.internal.call.jdbc.Statements;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.plus.annotation.InterceptorIgnore;
import io.sqlprovider.plus.interceptor.BlockAttackInnerInterceptor;
import io.sqlprovider.plus.interceptor.MybatisPlusInterceptor;
import io.sqlprovider.plus.internal.entity.EntityMapping;
import io.sqlprovider.plus.internal.module.PlusModule;
import io.sqlprovider.plus.mapper.BaseMapper;
import io.sqlprovider.plus.toolkit.MybatisPlusException;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.sql.SqlCommandType;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The work of {@link BlockAttackInnerInterceptor}. It sees the SQL as it is sent, after every rewrite. Thread-safe. */
final class WholeTableGuard extends StatementSteps.Forwarding {

    private static final Set<String> YES = Set.of("true", "1", "on");

    private final MybatisPlusInterceptor interceptor;
    private final Configuration configuration;

    /** Found on the first write. The engine makes a new guard whenever the mappers change. */
    private volatile @Nullable List<EntityMapping> entities;

    WholeTableGuard(StatementSteps next, MybatisPlusInterceptor interceptor, Configuration configuration) {
        super(next);
        this.interceptor = interceptor;
        this.configuration = configuration;
    }

    @Override
    public Statement prepare(StatementRun run, Connection connection) throws SQLException {
        StatementPlan plan = run.plan();
        SqlCommandType command = plan.getSqlCommandType();
        if ((command == SqlCommandType.UPDATE || command == SqlCommandType.DELETE)
                && interceptor.findInterceptor(BlockAttackInnerInterceptor.class) != null) {
            Tokens sql = Tokens.of(
                    run.sql().sql(), Statements.dialect(connection, plan).syntax());
            if (new WholeTableWrites(sql, entities(plan)).exist() && !isExempt(plan)) {
                throw new MybatisPlusException("BlockAttackInnerInterceptor refused " + plan.getId()
                        + ", which would update or delete a whole table. Give it a condition, or exempt it with "
                        + "@InterceptorIgnore(blockAttack = \"true\").");
            }
        }
        return super.prepare(run, connection);
    }

    private List<EntityMapping> entities(StatementPlan plan) {
        List<EntityMapping> known = entities;
        if (known == null) {
            known = new ArrayList<>();
            PlusModule module = PlusModule.find(configuration);
            for (Class<?> mapper : plan.snapshot().definitions().mappers()) {
                EntityMapping entity = module != null && BaseMapper.class.isAssignableFrom(mapper)
                        ? module.mappedEntity(Generics.raw(Generics.argument(mapper, BaseMapper.class, 0)))
                        : null;
                if (entity != null) {
                    known.add(entity);
                }
            }
            entities = known;
        }
        return known;
    }

    /** A method's own word on this interceptor wins over its mapper's. */
    private static boolean isExempt(StatementPlan plan) {
        for (Class<?> mapper : plan.snapshot().definitions().mappers()) {
            String prefix = mapper.getName() + ".";
            if (plan.getId().startsWith(prefix)) {
                String word = blockAttack(mapper.getAnnotation(InterceptorIgnore.class));
                for (Method method : mapper.getMethods()) {
                    String own = blockAttack(method.getAnnotation(InterceptorIgnore.class));
                    word = !own.isEmpty() && plan.getId().equals(prefix + method.getName()) ? own : word;
                }
                return YES.contains(word);
            }
        }
        return false;
    }

    private static String blockAttack(@Nullable InterceptorIgnore annotation) {
        return annotation == null ? "" : annotation.blockAttack().strip().toLowerCase(Locale.ROOT);
    }
}
