package io.sqlprovider.peers.helpers.app;

import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.ibatis.binding.MapperMethod;
import org.apache.ibatis.reflection.DefaultReflectorFactory;
import org.apache.ibatis.reflection.MetaObject;
import org.apache.ibatis.reflection.SystemMetaObject;
import org.apache.ibatis.reflection.factory.DefaultObjectFactory;
import org.apache.ibatis.reflection.wrapper.DefaultObjectWrapperFactory;
import org.apache.ibatis.session.Configuration;

/** Asks a MetaObject every question about each of many paths. */
public class ReadProperties implements Scenario {
    static class Node {
        private String userName;
        private int count;
        private final String fixed = String.valueOf(1);
        private Node child;
        private Node none;
        private Object any;
        private Map<String, Object> noMap;
        private final List<Node> list = new ArrayList<>();
        private final int[] array = {1};
        private final Map<String, Object> map = new HashMap<>();

        public String getBroken() {
            throw new IllegalStateException();
        }

        @Override
        public String toString() {
            return "node";
        }
    }

    @Override
    public Object run(TestDatabase db) {
        Seen seen = new Seen();
        for (String path : List.of(
                "userName",
                "count",
                "fixed",
                "broken",
                "class",
                "missing",
                "missing.x",
                "child.userName",
                "child.missing",
                "none.userName",
                "none.missing",
                "list",
                "list[0]",
                "list[0].userName",
                "list[3]",
                "map.k",
                "map[k]",
                "map[k].userName",
                "map.k.userName",
                "map.missing",
                "map.missing.x",
                "map.nothing",
                "map.nothing.x",
                "noMap.k",
                "any.userName")) {
            ask(seen, "bean ", tree(), path);
        }
        for (String path : List.of("k", "missing", "missing.x", "list[0]", "k.userName", "k.missing")) {
            ask(seen, "map ", new HashMap<>(Map.of("k", tree(), "list", new ArrayList<>(List.of("x")))), path);
        }
        ask(seen, "named ", new MapperMethod.ParamMap<Object>(), "missing");

        Configuration configuration = new Configuration();
        MetaObject node = configuration.newMetaObject(tree());
        seen.note("array", () -> {
            node.setValue("array[0]", 7);
            return node.getValue("array[0]");
        });
        seen.note("null creates nothing", () -> {
            node.setValue("none.userName", null);
            return node.getValue("none");
        });
        seen.note(
                "spelling",
                () -> Arrays.asList(node.findProperty("CHILD.user_name", true), node.findProperty("user_name", false)));
        seen.note("getters", () -> Stream.of(node.getGetterNames()).sorted().toList());
        seen.note("setters", () -> Stream.of(node.getSetterNames()).sorted().toList());
        seen.note("of null", () -> node.metaObjectForProperty("none").equals(SystemMetaObject.NULL_META_OBJECT));
        seen.note("add", () -> {
            MetaObject list = node.metaObjectForProperty("list");
            list.add("a");
            list.addAll(List.of("b"));
            return List.of(list.isCollection(), node.isCollection(), list.getOriginalObject());
        });
        seen.note("own factories", () -> MetaObject.forObject(
                        tree(),
                        new DefaultObjectFactory(),
                        new DefaultObjectWrapperFactory(),
                        new DefaultReflectorFactory())
                .getValue("child"));
        seen.note("configured factories", () -> MetaObject.forObject(
                        tree(),
                        configuration.getObjectFactory(),
                        configuration.getObjectWrapperFactory(),
                        configuration.getReflectorFactory())
                .getValue("child"));
        return seen.values;
    }

    private static Node tree() {
        Node node = new Node();
        node.child = new Node();
        node.any = new Node();
        node.list.add(new Node());
        node.map.put("k", new Node());
        node.map.put("nothing", null);
        return node;
    }

    private static void ask(Seen seen, String kind, Object object, String path) {
        MetaObject meta = SystemMetaObject.forObject(object);
        seen.note(kind + path, () -> meta.getValue(path));
        seen.note(kind + path + " readable", () -> meta.hasGetter(path));
        seen.note(kind + path + " writable", () -> meta.hasSetter(path));
        seen.note(kind + path + " getter", () -> meta.getGetterType(path));
        seen.note(kind + path + " setter", () -> meta.getSetterType(path));
        seen.note(kind + path + " written", () -> {
            meta.setValue(path, "v");
            return meta.getValue(path);
        });
    }
}
