package io.sqlprovider.compat.internal.plugin;

import io.sqlprovider.session.Cursor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The results of a stream, as the {@code ArrayList} that plugins expect. They are read only if a plugin looks at them.
 * If the list comes back untouched, the stream goes on to the caller and still needs no memory.
 */
@SuppressWarnings("serial") // writeReplace puts a plain list in its place
final class StreamedList extends ArrayList<@Nullable Object> {
    private @Nullable Object source;
    /** Kept, so that a plugin which swallows it cannot turn a failed read into an empty result. */
    private @Nullable RuntimeException failure;

    private final Consumer<List<@Nullable Object>> reader;

    /** {@code reader} adds all results of {@code source} to a list. */
    StreamedList(Object source, Consumer<List<@Nullable Object>> reader) {
        this.source = source;
        this.reader = reader;
    }

    static StreamedList of(Cursor<?> cursor) {
        return new StreamedList(cursor, all -> cursor.forEach(all::add));
    }

    /** Returns the stream if nothing was read from it, or else null. The list then stays empty. */
    @Nullable
    Object takeSource() {
        Object unread = source;
        source = null;
        return unread;
    }

    void closeUnlessTaken() {
        if (takeSource() instanceof Cursor<?> cursor) {
            cursor.close();
        }
    }

    private void fill() {
        if (failure != null) {
            throw failure;
        }
        if (takeSource() != null) {
            List<@Nullable Object> all = new ArrayList<>();
            try {
                reader.accept(all);
            } catch (RuntimeException e) {
                failure = e;
                throw e;
            }
            super.addAll(all);
        }
    }

    private Object writeReplace() {
        return new ArrayList<>(this);
    }

    @Override
    public int size() {
        fill();
        return super.size();
    }

    @Override
    public boolean isEmpty() {
        fill();
        return super.isEmpty();
    }

    @Override
    public boolean contains(@Nullable Object value) {
        fill();
        return super.contains(value);
    }

    @Override
    public boolean containsAll(Collection<?> values) {
        fill();
        return super.containsAll(values);
    }

    @Override
    public int indexOf(@Nullable Object value) {
        fill();
        return super.indexOf(value);
    }

    @Override
    public int lastIndexOf(@Nullable Object value) {
        fill();
        return super.lastIndexOf(value);
    }

    @Override
    public @Nullable Object get(int index) {
        fill();
        return super.get(index);
    }

    @Override
    public @Nullable Object set(int index, @Nullable Object value) {
        fill();
        return super.set(index, value);
    }

    @Override
    public boolean add(@Nullable Object value) {
        fill();
        return super.add(value);
    }

    @Override
    public void add(int index, @Nullable Object value) {
        fill();
        super.add(index, value);
    }

    @Override
    public boolean addAll(Collection<?> values) {
        fill();
        return super.addAll(values);
    }

    @Override
    public boolean addAll(int index, Collection<?> values) {
        fill();
        return super.addAll(index, values);
    }

    @Override
    public @Nullable Object remove(int index) {
        fill();
        return super.remove(index);
    }

    @Override
    public boolean remove(@Nullable Object value) {
        fill();
        return super.remove(value);
    }

    @Override
    public boolean removeAll(Collection<?> values) {
        fill();
        return super.removeAll(values);
    }

    @Override
    public boolean retainAll(Collection<?> values) {
        fill();
        return super.retainAll(values);
    }

    @Override
    public boolean removeIf(Predicate<? super @Nullable Object> test) {
        fill();
        return super.removeIf(test);
    }

    @Override
    public void replaceAll(UnaryOperator<@Nullable Object> change) {
        fill();
        super.replaceAll(change);
    }

    @Override
    public void sort(@Nullable Comparator<? super @Nullable Object> order) {
        fill();
        super.sort(order);
    }

    @Override
    public void clear() {
        fill();
        super.clear();
    }

    @Override
    public void forEach(Consumer<? super @Nullable Object> action) {
        fill();
        super.forEach(action);
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        fill();
        return super.iterator();
    }

    @Override
    public ListIterator<@Nullable Object> listIterator() {
        fill();
        return super.listIterator();
    }

    @Override
    public ListIterator<@Nullable Object> listIterator(int index) {
        fill();
        return super.listIterator(index);
    }

    @Override
    public Spliterator<@Nullable Object> spliterator() {
        fill();
        return super.spliterator();
    }

    @Override
    public List<@Nullable Object> subList(int from, int to) {
        fill();
        return super.subList(from, to);
    }

    @Override
    public @Nullable Object[] toArray() {
        fill();
        return super.toArray();
    }

    @Override
    public <T extends @Nullable Object> T[] toArray(T[] array) {
        fill();
        return super.toArray(array);
    }

    @Override
    public Object clone() {
        fill();
        return super.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        fill();
        return super.equals(other);
    }

    @Override
    public int hashCode() {
        fill();
        return super.hashCode();
    }

    // ArrayList has the next four from Java 21 on, and there reads its fields directly.

    @SuppressWarnings("MissingOverride")
    public @Nullable Object getFirst() {
        if (isEmpty()) {
            throw new NoSuchElementException();
        }
        return get(0);
    }

    @SuppressWarnings("MissingOverride")
    public @Nullable Object getLast() {
        if (isEmpty()) {
            throw new NoSuchElementException();
        }
        return get(size() - 1);
    }

    @SuppressWarnings("MissingOverride")
    public @Nullable Object removeFirst() {
        if (isEmpty()) {
            throw new NoSuchElementException();
        }
        return remove(0);
    }

    @SuppressWarnings("MissingOverride")
    public @Nullable Object removeLast() {
        if (isEmpty()) {
            throw new NoSuchElementException();
        }
        return remove(size() - 1);
    }
}
