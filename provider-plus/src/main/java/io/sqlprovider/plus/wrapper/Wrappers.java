package io.sqlprovider.plus.wrapper;

import org.jspecify.annotations.Nullable;

/** Makes wrappers: {@code Wrappers.<User>lambdaQuery().eq(User::getName, name)}. */
public final class Wrappers {
    private Wrappers() {}

    /** Returns a wrapper with no conditions. */
    public static <T> QueryWrapper<T> query() {
        return new QueryWrapper<>();
    }

    /** Returns a wrapper in which the properties of an entity are conditions. */
    public static <T> QueryWrapper<T> query(@Nullable T entity) {
        return new QueryWrapper<>(entity);
    }

    /** Returns a wrapper with no conditions, for an entity class. */
    public static <T> QueryWrapper<T> query(@Nullable Class<T> entityClass) {
        return new QueryWrapper<>(entityClass);
    }

    /** Returns a wrapper with no conditions. */
    public static <T> LambdaQueryWrapper<T> lambdaQuery() {
        return new LambdaQueryWrapper<>();
    }

    /** Returns a wrapper in which the properties of an entity are conditions. */
    public static <T> LambdaQueryWrapper<T> lambdaQuery(@Nullable T entity) {
        return new LambdaQueryWrapper<>(entity);
    }

    /** Returns a wrapper with no conditions, for an entity class. */
    public static <T> LambdaQueryWrapper<T> lambdaQuery(@Nullable Class<T> entityClass) {
        return new LambdaQueryWrapper<>(entityClass);
    }

    /** Returns a wrapper with no conditions. */
    public static <T> UpdateWrapper<T> update() {
        return new UpdateWrapper<>();
    }

    /** Returns a wrapper in which the properties of an entity are conditions. */
    public static <T> UpdateWrapper<T> update(@Nullable T entity) {
        return new UpdateWrapper<>(entity);
    }

    /** Returns a wrapper with no conditions. */
    public static <T> LambdaUpdateWrapper<T> lambdaUpdate() {
        return new LambdaUpdateWrapper<>();
    }

    /** Returns a wrapper in which the properties of an entity are conditions. */
    public static <T> LambdaUpdateWrapper<T> lambdaUpdate(@Nullable T entity) {
        return new LambdaUpdateWrapper<>(entity);
    }

    /** Returns a wrapper with no conditions, for an entity class. */
    public static <T> LambdaUpdateWrapper<T> lambdaUpdate(@Nullable Class<T> entityClass) {
        return new LambdaUpdateWrapper<>(entityClass);
    }

    /** Returns a wrapper with no conditions, which means all rows. */
    public static <T> QueryWrapper<T> emptyWrapper() {
        return new QueryWrapper<>();
    }
}
