package io.sqlprovider.compat.internal.tk;

import io.sqlprovider.annotation.DeleteProvider;
import io.sqlprovider.annotation.InsertProvider;
import io.sqlprovider.annotation.SelectProvider;
import io.sqlprovider.annotation.UpdateProvider;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.compat.tk.Config;
import io.sqlprovider.compat.tk.MapperHelper;
import io.sqlprovider.compat.tk.MapperTemplate;
import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.read.WrittenStatement;
import io.sqlprovider.internal.read.definition.StatementScope;
import io.sqlprovider.internal.registry.ModuleTemplates;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.sql.SqlCommandType;
import io.sqlprovider.template.TemplateStatement;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The templates that a provider annotation names with {@code method = "dynamicSQL"}. */
public final class DynamicSqlTemplates implements ModuleTemplates {

    @Override
    public @Nullable SqlCommandType commandOf(Method method) {
        Provider provider = Provider.on(method);
        return provider == null ? null : provider.command();
    }

    @Override
    public void write(TemplateStatement statement) {
        Settings settings = Objects.requireNonNull(StatementScope.current()).settings();
        Method method = statement.mapperMethod();
        Class<?> type = Objects.requireNonNull(Provider.on(method)).type();
        TemplateOutput output = new TemplateOutput((WrittenStatement) statement, settings);
        try {
            MapperTemplate template = create(type, method.getDeclaringClass(), settings);
            template.addMethodMap(method.getName(), find(type, method.getName()));
            template.setSqlSource(output.mappedStatement());
            output.apply();
        } catch (BuilderException e) {
            throw new BuilderException(type.getName() + ": " + e.getMessage(), e.getCause());
        } catch (Exception e) {
            Throwable cause = e instanceof InvocationTargetException thrown ? thrown.getTargetException() : e;
            throw new BuilderException(type.getName() + ": " + cause, cause);
        }
    }

    private static MapperTemplate create(Class<?> type, Class<?> baseMapper, Settings settings)
            throws ReflectiveOperationException {
        MapperHelper helper = new MapperHelper();
        helper.setConfig(configOf(settings));
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(Class.class, MapperHelper.class);
            constructor.trySetAccessible();
            return (MapperTemplate) constructor.newInstance(baseMapper, helper);
        } catch (NoSuchMethodException e) {
            throw new BuilderException("It needs a constructor that takes a Class and a MapperHelper.", e);
        }
    }

    /** Shows a template the settings in force, with those that only a {@code MapperHelper} can give. */
    private static Config configOf(Settings settings) {
        Config config = new Config();
        CrudSettings crud = settings.crud();
        config.setStyle(crud.style());
        config.setNotEmpty(crud.notEmpty());
        config.setCatalog(crud.catalog().isEmpty() ? null : crud.catalog());
        config.setSchema(crud.schema().isEmpty() ? null : crud.schema());
        config.setIdentity(crud.identity());
        config.setBefore(crud.before());
        config.setEnumAsSimpleType(crud.enumAsSimpleType());
        config.setUseSimpleType(crud.useSimpleType());
        config.setEnableBaseResultMapFlag(crud.enableBaseResultMapFlag());
        // The generated statements always have these guards, so no setting is left to tell that an application wants
        // them.
        config.setSafeDelete(true);
        config.setSafeUpdate(true);
        for (ModuleTemplates.Setting setting : settings.registered().extensions(ModuleTemplates.Setting.class)) {
            if (setting.value() instanceof Config given) {
                config.setSeqFormat(given.getSeqFormat());
                config.setUUID(given.getUUID());
                config.setCheckExampleEntityClass(given.isCheckExampleEntityClass());
            }
        }
        return config;
    }

    private static Method find(Class<?> type, String name) {
        Map<String, Method> templates = new HashMap<>();
        for (Method candidate : type.getMethods()) {
            if (List.of(candidate.getParameterTypes()).equals(List.of(MappedStatement.class))
                    && candidate.getDeclaringClass() != MapperTemplate.class) {
                templates.put(candidate.getName(), candidate);
            }
        }
        Method template = templates.get(name);
        if (template == null) {
            throw new BuilderException("It has no public method '" + name + "' that takes a MappedStatement."
                    + Spelling.hint(name, templates.keySet()));
        }
        return template;
    }

    /** A provider annotation that names a template. */
    private record Provider(SqlCommandType command, Class<?> type) {

        static @Nullable Provider on(Method method) {
            for (Annotation annotation : method.getDeclaredAnnotations()) {
                Provider provider = of(annotation);
                if (provider != null && MapperTemplate.class.isAssignableFrom(provider.type())) {
                    return provider;
                }
            }
            return null;
        }

        private static @Nullable Provider of(Annotation annotation) {
            if (annotation instanceof SelectProvider a && isTemplate(a.method())) {
                return of(SqlCommandType.SELECT, a::value, a::type);
            } else if (annotation instanceof InsertProvider a && isTemplate(a.method())) {
                return of(SqlCommandType.INSERT, a::value, a::type);
            } else if (annotation instanceof UpdateProvider a && isTemplate(a.method())) {
                return of(SqlCommandType.UPDATE, a::value, a::type);
            } else if (annotation instanceof DeleteProvider a && isTemplate(a.method())) {
                return of(SqlCommandType.DELETE, a::value, a::type);
            }
            return null;
        }

        private static @Nullable Provider of(
                SqlCommandType command, Supplier<Class<?>> value, Supplier<Class<?>> type) {
            try {
                return new Provider(command, value.get() != void.class ? value.get() : type.get());
            } catch (TypeNotPresentException absent) {
                // The engine reports it, as it does for any provider.
                return null;
            }
        }

        private static boolean isTemplate(String providerMethod) {
            return providerMethod.equals("dynamicSQL");
        }
    }
}
