package io.sqlprovider.internal.registry;

import io.sqlprovider.sql.SqlCommandType;
import io.sqlprovider.template.Template;
import io.sqlprovider.template.TemplateStatement;
import java.lang.reflect.Method;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Templates that a mapper method names in a module's own way, and not with {@link Template}. They are found with {@link
 * ServiceLoader}, since a scan must know a base interface from a mapper before there is a configuration.
 *
 * <p>Such a template stands in for the method's SQL annotation, so the method's result maps and {@code @SelectKey} apply.
 */
public interface ModuleTemplates {

    List<ModuleTemplates> INSTALLED =
            ServiceLoader.load(ModuleTemplates.class, ModuleTemplates.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    /** Returns what the method's statement does, or null if the method names no template of this module. */
    @Nullable
    SqlCommandType commandOf(Method method);

    /** Runs the template that the statement's method names. */
    void write(TemplateStatement statement);

    /** An extension that holds a module's own settings for its templates, which run again when one is added. */
    record Setting(Object value) {}

    /** Returns the module whose template a method names, or null. */
    static @Nullable ModuleTemplates namedBy(Method method) {
        for (ModuleTemplates module : INSTALLED) {
            if (module.commandOf(method) != null) {
                return module;
            }
        }
        return null;
    }

    /** Whether a method names a template of any kind. */
    static boolean isTemplated(Method method) {
        return method.isAnnotationPresent(Template.class) || namedBy(method) != null;
    }
}
