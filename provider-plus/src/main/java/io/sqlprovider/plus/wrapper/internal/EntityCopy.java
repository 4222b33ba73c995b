package io.sqlprovider.plus.wrapper.internal;

import io.sqlprovider.plus.toolkit.MybatisPlusException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/** Copies the entity of a cloned wrapper, so that a change to one wrapper's entity leaves the other's conditions alone. */
final class EntityCopy {
    private EntityCopy() {}

    /** Returns a copy made by serialization, or the entity itself if it holds something that is not serializable. */
    static Object of(Serializable entity) {
        // The application's class loader may not be this module's, so the copy is made of the very classes that were
        // written.
        Map<String, Class<?>> classes = new HashMap<>();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes) {
            @Override
            protected void annotateClass(Class<?> type) {
                classes.put(type.getName(), type);
            }
        }) {
            out.writeObject(entity);
            out.flush();
            return read(bytes.toByteArray(), classes);
        } catch (NotSerializableException e) {
            return entity;
        } catch (IOException | ClassNotFoundException e) {
            throw new MybatisPlusException(
                    "The " + entity.getClass().getName() + " of a wrapper could not be copied.", e);
        }
    }

    private static Object read(byte[] bytes, Map<String, Class<?>> classes) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes)) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass described) throws IOException, ClassNotFoundException {
                Class<?> written = classes.get(described.getName());
                return written != null ? written : super.resolveClass(described);
            }
        }) {
            return in.readObject();
        }
    }
}
