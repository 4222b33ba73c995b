package io.sqlprovider.internal.read.definition;

import io.sqlprovider.annotation.Param;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.host.PageTypes;
import io.sqlprovider.verify.Finding;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parameter through which a mapper method is paged or sorted.
 *
 * @param pageType the method's return type if that is a page, or else null
 */
public record PageParameter(
        PageTypes types,
        int position,
        Parameter declaration,
        @Nullable Class<?> pageType) {
    private static final List<PageTypes> KNOWN = Stream.<PageTypes>concat(
                    Stream.of(new OwnPageTypes()),
                    ServiceLoader.load(PageTypes.class, PageTypes.class.getClassLoader()).stream()
                            .map(ServiceLoader.Provider::get))
            .toList();

    /** Returns null for a method that has no such parameter. Throws if its parameters and return type do not fit. */
    public static @Nullable PageParameter of(Method method, Class<?> returned) {
        PageParameter found = null;
        boolean returnsPage = false;
        Parameter[] parameters = method.getParameters();
        for (PageTypes types : KNOWN) {
            returnsPage |= types.isPage(returned);
            for (int i = 0; i < parameters.length; i++) {
                boolean request = types.isRequest(parameters[i].getType());
                if (!request && !types.isSort(parameters[i].getType())) {
                    continue;
                }
                PageParameter next =
                        new PageParameter(types, i, parameters[i], request && types.isPage(returned) ? returned : null);
                if (next.isTentative() && (next.isNamed() || types.isFilledInPlace())) {
                    continue;
                }
                if (found != null && !(found.isTentative() && next.isTentative())) {
                    throw new Mistake(
                            Finding.Kind.UNKNOWN_PARAMETER,
                            Origin.of(method),
                            "It takes more than one page request or sort. Keep one: a request can hold a sort.");
                }
                found = found == null ? next : found;
            }
        }
        if (returnsPage && (found == null || found.pageType == null)) {
            throw new Mistake(
                    Finding.Kind.RETURN_TYPE,
                    Origin.of(method),
                    "It returns " + returned.getName()
                            + ", but nothing says which page. Add a parameter of the same library, such as a PageRequest, or Spring Data's Pageable.");
        }
        return found;
    }

    /**
     * Whether the parameter may be an ordinary one. MyBatis mappers take another library's request to write their own
     * {@code LIMIT} with it, and then return a list.
     */
    public boolean isTentative() {
        return pageType == null && !(types instanceof OwnPageTypes);
    }

    /** Whether the SQL sees the parameter too. */
    public boolean isArgument() {
        return isTentative() || isNamed() || types.isFilledInPlace();
    }

    /** Puts the results into the call's request, which is {@linkplain PageTypes#isFilledInPlace filled in place}. */
    public Object fill(@Nullable Object[] arguments, List<@Nullable Object> results) {
        return types.page(Objects.requireNonNull(pageType), requestIn(arguments), results, results.size());
    }

    /** Returns the call's request, which must be there since the method returns it. */
    public Object requestIn(@Nullable Object[] arguments) {
        Object request = arguments[position];
        if (request == null) {
            throw new BindingException(declaration.getDeclaringExecutable() + " returns the page that it is given, "
                    + "and that is null. Say which page you want.");
        }
        return request;
    }

    private boolean isNamed() {
        return declaration.isAnnotationPresent(Param.class);
    }
}
