package io.sqlprovider.benchmark.application;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.benchmark.contender.Contender;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSessionFactory;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import org.apache.ibatis.builder.xml.XMLMapperBuilder;

/** One mapper file of 20,000 dynamic selects, to measure the heap that each library keeps for a statement. */
public final class LargeFile {
    public static final int STATEMENTS = 20_000;

    /** As in a mapper, this many statements use the same table and the same names. */
    private static final int STATEMENTS_OF_A_TABLE = 10;

    private static final int COLLECTIONS = 3;
    private static final String START = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
            <mapper namespace="large">
            """;
    private static final String STATEMENT = """
              <select id="search$N" resultType="map">
                select id, a$T, b$T, c$T, d$T, $N as kind from item$T
                <where>
                  <if test="a$T != null">and a$T = #{a$T}</if>
                  <if test="b$T != null">and b$T = #{b$T}</if>
                  <if test="c$T != null">and c$T like #{c$T}</if>
                  <if test="d$T != null">and d$T > #{d$T}</if>
                  <if test="id != null">and id = #{id}</if>
                </where>
                order by id
              </select>
            """;

    private LargeFile() {}

    /** Returns the bytes that are still in use once a factory is built and, for SQL Provider, checked. */
    public static long keptForEachStatement(Contender contender) {
        // The first, small file loads the library's classes.
        load(contender, STATEMENTS_OF_A_TABLE);
        long before = liveHeap();
        Object factory = load(contender, STATEMENTS);
        try {
            return (liveHeap() - before) / STATEMENTS;
        } finally {
            Reference.reachabilityFence(factory);
        }
    }

    /** Collects the garbage, and returns the bytes that are left. What waits for a cleaner takes several collections. */
    public static long liveHeap() {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < COLLECTIONS; i++) {
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
        return least;
    }

    private static Object load(Contender contender, int statements) {
        return contender == Contender.PROVIDER ? onProvider(statements) : onMyBatis(statements);
    }

    private static InputStream file(int from, int to) {
        StringBuilder xml = new StringBuilder(START);
        for (int n = from; n < to; n++) {
            xml.append(STATEMENT
                    .replace("$N", String.valueOf(n))
                    .replace("$T", String.valueOf(n / STATEMENTS_OF_A_TABLE)));
        }
        return new ByteArrayInputStream(xml.append("</mapper>").toString().getBytes(StandardCharsets.UTF_8));
    }

    private static Object onProvider(int statements) {
        Configuration configuration = new Configuration();
        configuration.addMapperFile("large.xml", file(0, statements));
        SqlSessionFactory factory = new SqlSessionFactoryBuilder().build(configuration);
        if (!factory.verify().findings().isEmpty()) {
            throw new IllegalStateException("The generated statements have mistakes");
        }
        return factory;
    }

    /** MyBatis gets the same statements in small files, since it takes more than ten minutes to read the large one. */
    private static Object onMyBatis(int statements) {
        var configuration = new org.apache.ibatis.session.Configuration();
        for (int n = 0; n < statements; n += STATEMENTS_OF_A_TABLE) {
            new XMLMapperBuilder(
                            file(n, n + STATEMENTS_OF_A_TABLE),
                            configuration,
                            n + ".xml",
                            configuration.getSqlFragments())
                    .parse();
        }
        return new org.apache.ibatis.session.SqlSessionFactoryBuilder().build(configuration);
    }
}
