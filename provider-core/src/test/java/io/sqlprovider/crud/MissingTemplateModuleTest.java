package io.sqlprovider.crud;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.annotation.InsertProvider;
import io.sqlprovider.session.Configuration;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A template of tk.mybatis in an application that lacks provider-compat. */
public class MissingTemplateModuleTest {
    /** Has the shape of tk.mybatis's class. */
    public abstract static class MapperTemplate {
        public String dynamicSQL(Object parameter) {
            return "dynamicSQL";
        }
    }

    public static class BatchProvider extends MapperTemplate {}

    public interface Batches {
        @InsertProvider(type = BatchProvider.class, method = "dynamicSQL")
        int insertBatch(List<String> rows);
    }

    private static void start(Class<?> mapper) {
        Configuration configuration = new Configuration();
        configuration.addMapper(mapper);
        new SqlSessionFactoryBuilder().build(configuration);
    }

    @Test
    void stopsTheStartIfItStillExtendsTheOldClass() {
        assertThatThrownBy(() -> start(Batches.class))
                .hasMessageContainingAll("insertBatch", "BatchProvider", "provider-compat", "@Template");
    }

    @Test
    void stopsTheStartIfItsSuperclassIsMissing() throws ClassNotFoundException {
        Class<?> mapper = new WithoutSuperclass().loadClass(Batches.class.getName());
        assertThatThrownBy(() -> start(mapper))
                .hasMessageContainingAll("insertBatch", "cannot be loaded", "provider-compat");
    }

    /** Loads this test's classes anew, all but the template's superclass. */
    private static final class WithoutSuperclass extends ClassLoader {
        WithoutSuperclass() {
            super(MissingTemplateModuleTest.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.equals(MapperTemplate.class.getName())) {
                throw new ClassNotFoundException(name);
            } else if (!name.startsWith(MissingTemplateModuleTest.class.getName())) {
                return super.loadClass(name, resolve);
            }
            try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
                byte[] bytes = file.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }
}
