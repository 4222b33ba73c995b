package io.sqlprovider.benchmark.application;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** Writes and compiles a Spring Boot application: for each number an entity, a mapper and a class of five providers. */
public final class ProviderGenerator {
    /** The class that starts the application. */
    public static final String MAIN_CLASS = "com.example.providers.Main";

    /** A statement that takes a key. */
    public static final String FIRST_STATEMENT = "com.example.providers.Mapper0.find";

    private static final String MAIN = """
            package com.example.providers;
            @org.springframework.boot.SpringBootConfiguration(proxyBeanMethods = false)
            @org.springframework.boot.autoconfigure.EnableAutoConfiguration
            @io.sqlprovider.spring.MapperScan("com.example.providers")
            public class Main {}
            """;

    private static final String ENTITY = """
            package com.example.providers;
            public class Entity$N {
                private Long id;
                private String name;
                private Integer age$N;
                public Long getId() { return id; }
                public void setId(Long value) { id = value; }
                public String getName() { return name; }
                public void setName(String value) { name = value; }
                public Integer getAge$N() { return age$N; }
                public void setAge$N(Integer value) { age$N = value; }
            }
            """;

    private static final String MAPPER = """
            package com.example.providers;
            import io.sqlprovider.annotation.*;
            import java.util.List;
            public interface Mapper$N {
                @SelectProvider(Sql$N.class) Entity$N find(long id);
                @SelectProvider(Sql$N.class) List<Entity$N> search(String name, Integer age);
                @SelectProvider(Sql$N.class) List<Entity$N> among(List<Long> ids);
                @InsertProvider(Sql$N.class) @Options(useGeneratedKeys = true, keyProperty = "id") int insert(Entity$N row);
                @UpdateProvider(Sql$N.class) int update(Entity$N row);
            }
            """;

    private static final String PROVIDERS = """
            package com.example.providers;
            import io.sqlprovider.sql.*;
            import java.util.*;
            public class Sql$N implements ProviderMethodResolver {
                private static SQL select() { return new SQL().SELECT("id, name, age$N").FROM("item$N"); }
                public static String find() { return select().WHERE("id = #{id}").toString(); }
                public static String search(String name, Integer age) {
                    return select()
                            .applyIf(name != null, sql -> sql.WHERE("name like #{name}"))
                            .applyIf(age != null, sql -> sql.WHERE("age$N >= #{age}"))
                            .ORDER_BY("id").toString();
                }
                public static String among(List<Long> ids) {
                    StringJoiner marks = new StringJoiner(", ", "id in (", ")");
                    for (int i = 0; i < ids.size(); i++) { marks.add("#{ids[" + i + "]}"); }
                    return select().WHERE(marks.toString()).toString();
                }
                public static String insert() { return "insert into item$N (name, age$N) values (#{name}, #{age$N})"; }
                public static String update(Entity$N row) {
                    return new SQL() {{
                        UPDATE("item$N");
                        if (row.getName() != null) { SET("name = #{name}"); }
                        if (row.getAge$N() != null) { SET("age$N = #{age$N}"); }
                        WHERE("id = #{id}");
                    }}.toString();
                }
            }
            """;

    private ProviderGenerator() {}

    public static void write(Path folder, int mappers) throws IOException {
        Path sources = Files.createDirectories(folder.resolve("com/example/providers"));
        List<String> arguments =
                new ArrayList<>(List.of("-parameters", "-proc:none", "-cp", System.getProperty("java.class.path")));
        arguments.add(Files.writeString(sources.resolve("Main.java"), MAIN).toString());
        for (int n = 0; n < mappers; n++) {
            arguments.add(write(sources, "Entity", ENTITY, n));
            arguments.add(write(sources, "Mapper", MAPPER, n));
            arguments.add(write(sources, "Sql", PROVIDERS, n));
        }
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) != 0) {
            throw new IOException("The generated application does not compile");
        }
    }

    private static String write(Path sources, String name, String template, int n) throws IOException {
        return Files.writeString(sources.resolve(name + n + ".java"), template.replace("$N", String.valueOf(n)))
                .toString();
    }
}
